package io.queuecheck.sim.internal.methods;

import io.queuecheck.model.CorrelatedArrivals;
import io.queuecheck.model.Decimals;
import io.queuecheck.model.Feature;
import io.queuecheck.model.MethodInfo;
import io.queuecheck.model.Patience;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.QueueSystem;
import io.queuecheck.model.UnlimitedServers;
import io.queuecheck.sim.Engine;
import io.queuecheck.sim.Run;
import io.queuecheck.sim.SimulationMethod;
import io.queuecheck.sim.TrialEngine;
import io.queuecheck.sim.internal.infinite.InfiniteServerEngine;
import io.queuecheck.sim.trials.TerminatingTrials;
import java.util.Optional;
import java.util.Set;

/** The method {@code simulation} for unlimited servers. */
final class InfiniteServerMethod implements SimulationMethod {
    /** A run is planned as for {@link QueueModel#MAX_SERVERS}, of which this load leaves most idle. */
    private static final double MAX_LOAD = 1e5;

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
        return Set.of(UnlimitedServers.class, CorrelatedArrivals.class, Patience.class);
    }

    @Override
    public Optional<String> objection(QueueSystem system) {
        return system.queue().offeredRate() * system.queue().service().mean() > MAX_LOAD
                ? Optional.of("needs at most " + Decimals.text(MAX_LOAD) + " customers in service on average")
                : Optional.empty();
    }

    @Override
    public Engine engine(QueueSystem system, Run pilot, long budget) {
        return new InfiniteServerEngine(system.features());
    }

    @Override
    public Optional<TrialEngine> trials(QueueSystem system) {
        return Optional.of(TerminatingTrials.forSystem(system));
    }
}
