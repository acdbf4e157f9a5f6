package io.queuecheck.sim.internal.methods;

import io.queuecheck.model.Kind;
import io.queuecheck.model.MethodInfo;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueSystem;
import io.queuecheck.sim.Engine;
import io.queuecheck.sim.Run;
import io.queuecheck.sim.SimulationMethod;
import io.queuecheck.sim.TrialEngine;
import io.queuecheck.sim.trials.TerminatingTrials;
import java.util.EnumSet;
import java.util.Optional;

/** The method {@code simulation} for a plain queue. */
final class KernelMethod implements SimulationMethod {
    /** The description of {@code simulation}, which the engines for features share. */
    static final MethodInfo INFO = new MethodInfo(
            "simulation",
            Kind.SIMULATION,
            "Lindley's and Kiefer and Wolfowitz's recursions; terminating trials",
            "GI^X/G/m/N and GI^X/G/m",
            EnumSet.allOf(Quantity.class));

    private final Engine engine;

    KernelMethod(Engine engine) {
        this.engine = engine;
    }

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public Role role() {
        return Role.DEFAULT;
    }

    @Override
    public Engine engine(QueueSystem system, Run pilot, long budget) {
        return engine;
    }

    @Override
    public Optional<TrialEngine> trials(QueueSystem system) {
        return Optional.of(TerminatingTrials.forSystem(system));
    }
}
