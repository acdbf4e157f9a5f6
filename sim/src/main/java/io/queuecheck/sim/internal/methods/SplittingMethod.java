package io.queuecheck.sim.internal.methods;

import io.queuecheck.model.CorrelatedArrivals;
import io.queuecheck.model.Feature;
import io.queuecheck.model.Kind;
import io.queuecheck.model.MethodInfo;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueSystem;
import io.queuecheck.sim.Engine;
import io.queuecheck.sim.Run;
import io.queuecheck.sim.SimulationMethod;
import io.queuecheck.sim.rare.Splitting;
import java.util.Optional;
import java.util.Set;

/** The method {@code simulation-rare}. */
final class SplittingMethod implements SimulationMethod {
    private static final MethodInfo INFO = new MethodInfo(
            "simulation-rare",
            Kind.SIMULATION,
            "RESTART splitting; in all where too few refusals are seen",
            "GI^X/G/m/N with light-tailed service",
            Set.of(Quantity.LOSS, Quantity.P_FULL, Quantity.OVERFLOW_TIME_MEAN));

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public Role role() {
        return Role.RARE_EVENTS;
    }

    @Override
    public Optional<String> objection(QueueSystem system) {
        return Splitting.objection(system.queue());
    }

    @Override
    public Set<Class<? extends Feature>> features() {
        return Set.of(CorrelatedArrivals.class);
    }

    @Override
    public Engine engine(QueueSystem system, Run pilot, long budget) {
        return Splitting.calibrateFor(system, pilot, budget);
    }
}
