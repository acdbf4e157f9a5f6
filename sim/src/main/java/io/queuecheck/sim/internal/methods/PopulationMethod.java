package io.queuecheck.sim.internal.methods;

import io.queuecheck.model.Feature;
import io.queuecheck.model.MethodInfo;
import io.queuecheck.model.Patience;
import io.queuecheck.model.Population;
import io.queuecheck.model.QueueSystem;
import io.queuecheck.sim.Engine;
import io.queuecheck.sim.Run;
import io.queuecheck.sim.SimulationMethod;
import io.queuecheck.sim.internal.impatient.PopulationEngine;
import java.util.Set;

/** The method {@code simulation} for a finite population. It has no trials, and so no measure with a start. */
final class PopulationMethod implements SimulationMethod {
    @Override
    public MethodInfo info() {
        return KernelMethod.INFO;
    }

    @Override
    public Role role() {
        return Role.DEFAULT;
    }

    @Override
    public Set<Class<? extends Feature>> features() {
        return Set.of(Population.class, Patience.class);
    }

    @Override
    public Engine engine(QueueSystem system, Run pilot, long budget) {
        return new PopulationEngine(system);
    }
}
