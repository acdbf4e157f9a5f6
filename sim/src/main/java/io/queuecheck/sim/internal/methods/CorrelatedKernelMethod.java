package io.queuecheck.sim.internal.methods;

import io.queuecheck.model.CorrelatedArrivals;
import io.queuecheck.model.Feature;
import io.queuecheck.model.MethodInfo;
import io.queuecheck.model.QueueSystem;
import io.queuecheck.sim.Engine;
import io.queuecheck.sim.Run;
import io.queuecheck.sim.SimulationMethod;
import io.queuecheck.sim.TrialEngine;
import io.queuecheck.sim.kernel.Kernel;
import io.queuecheck.sim.trials.TerminatingTrials;
import java.util.Optional;
import java.util.Set;

/** The method {@code simulation} for correlated arrivals. */
final class CorrelatedKernelMethod implements SimulationMethod {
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
        return Set.of(CorrelatedArrivals.class);
    }

    @Override
    public Engine engine(QueueSystem system, Run pilot, long budget) {
        return system.feature(CorrelatedArrivals.class)
                .map(new Kernel()::withArrivals)
                .orElseGet(Kernel::new);
    }

    @Override
    public Optional<TrialEngine> trials(QueueSystem system) {
        return Optional.of(TerminatingTrials.forSystem(system));
    }
}
