package io.queuecheck.sim.internal.methods;

import io.queuecheck.model.CorrelatedArrivals;
import io.queuecheck.model.Feature;
import io.queuecheck.model.MethodInfo;
import io.queuecheck.model.Patience;
import io.queuecheck.model.QueueSystem;
import io.queuecheck.sim.Engine;
import io.queuecheck.sim.Run;
import io.queuecheck.sim.SimulationMethod;
import io.queuecheck.sim.internal.impatient.ImpatientKernel;
import io.queuecheck.sim.variates.LaneChoice;
import java.util.Set;

/** The method {@code simulation} for customers who give up. It has no trials, and so no measure with a start. */
final class ImpatientMethod implements SimulationMethod {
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
        return Set.of(Patience.class, CorrelatedArrivals.class);
    }

    @Override
    public Engine engine(QueueSystem system, Run pilot, long budget) {
        return new ImpatientKernel(system, LaneChoice.AUTOMATIC);
    }
}
