package io.queuecheck.sim.internal.recursion;

import io.queuecheck.model.QueueModel;
import java.util.Arrays;

/**
 * The inputs, states and sums of several replications, laid out for vector instructions. Item i of replication r is at
 * i·width + r. Times count from the start of the block, and the lists ascend, with places that the queue does not have
 * at the end of time.
 */
public final class InterleavedState {
    /** The most servers, and the most waiting places. */
    public static final int PLACES = 12;

    public final int width;
    public final boolean bounded;

    public final long[] gaps;
    public final long[] services;

    /** When each server is free. */
    public final long[] free;

    /** When the servers were free that the latest admissions took, one for each waiting place. */
    public final long[] taken;

    public final long[] elapsed;
    public final long[] served;

    /** Counted only where there is a capacity. */
    public final long[] admissions;

    public final long[] delays;

    /** The sum of the waits, which may wrap, and that of their upper halves. */
    public final long[] waits;

    public final long[] waitsHigh;

    public InterleavedState(QueueModel queue, int width, int customersInAll) {
        this.width = width;
        bounded = queue.isBounded();

        gaps = new long[customersInAll];
        services = new long[customersInAll];
        free = new long[PLACES * width];
        taken = new long[PLACES * width];
        Arrays.fill(free, Long.MAX_VALUE);
        Arrays.fill(taken, Long.MAX_VALUE);
        elapsed = new long[width];
        served = new long[width];
        admissions = new long[width];
        delays = new long[width];
        waits = new long[width];
        waitsHigh = new long[width];
    }

    public void clearSums() {
        for (int lane = 0; lane < width; lane++) {
            elapsed[lane] = 0;
            served[lane] = 0;
            admissions[lane] = 0;
            delays[lane] = 0;
            waits[lane] = 0;
            waitsHigh[lane] = 0;
        }
    }
}
