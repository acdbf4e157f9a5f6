package io.queuecheck.sim.internal.limits;

import io.queuecheck.model.Distribution;
import io.queuecheck.sim.BeyondSimulation;

/** Refuses a patience that the clock cannot resolve. */
public final class PatienceLimit {
    private static final double MIN_TICKS = 4000;

    private PatienceLimit() {}

    /** Throws {@link BeyondSimulation} if the mean has too few ticks. */
    public static void check(Distribution patience, double tick) {
        if (patience.mean() < MIN_TICKS * tick) {
            throw new BeyondSimulation("the patience is below a millionth of the other times, which the clock"
                    + " cannot resolve. For customers who never wait, give waiting_room 0");
        }
    }
}
