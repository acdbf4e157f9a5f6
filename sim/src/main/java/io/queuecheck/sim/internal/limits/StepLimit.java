package io.queuecheck.sim.internal.limits;

import io.queuecheck.model.Decimals;
import io.queuecheck.model.internal.Phases;
import io.queuecheck.sim.BeyondSimulation;
import java.util.Arrays;

/** Refuses phases that change so often that following them would never end. */
public final class StepLimit {
    private static final double MAX_STEPS = 1000;

    private StepLimit() {}

    /** Throws {@link BeyondSimulation} if one time takes too many steps on average. */
    public static void check(Phases phases) {
        double[] spent = phases.timesFrom(phases.byPhase(phases::initial));
        double steps = Arrays.stream(phases.byPhase(phase -> spent[phase] * phases.rate(phase)))
                .sum();
        if (steps > MAX_STEPS) {
            throw new BeyondSimulation("the phase changes " + Decimals.text(steps, 2)
                    + " times within one gap or service, and a simulation follows at most " + Decimals.text(MAX_STEPS));
        }
    }
}
