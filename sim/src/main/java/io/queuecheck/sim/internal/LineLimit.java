package io.queuecheck.sim.internal;

import io.queuecheck.sim.BeyondSimulation;

/** The longest waiting line that a simulation follows. */
public final class LineLimit {
    /** The most who may wait at once. */
    public static final int MAX_WAITING = (1 << 22) - 1;

    private LineLimit() {}

    /** What an engine throws beyond it. */
    public static BeyondSimulation exceeded() {
        return new BeyondSimulation(
                "over 4 million customers waited at once, which is the most that a simulation follows");
    }
}
