package io.queuecheck.sim.internal.recursion;

import io.queuecheck.sim.variates.Lanes;
import java.util.Arrays;

/** The sum of the positive ticks of many blocks. Blocks are first added place by place, which the JIT vectorises. */
final class PositiveSum {
    /** So many waits, each of a few of the longest times that the clock accepts, cannot overflow. */
    private static final int BLOCKS_BETWEEN_FOLDS = 8;

    private final long[] places = new long[Lanes.BLOCK];
    private boolean placed;
    private long highElsewhere;
    private long wrappedElsewhere;
    private int blocks;
    private double total;

    void add(long[] values) {
        long[] sums = places;
        placed = true;
        for (int i = 0; i < Lanes.BLOCK; i++) {
            sums[i] += values[i] & ((values[i] >>> 63) - 1);
        }
        if (++blocks == BLOCKS_BETWEEN_FOLDS) {
            fold();
        }
    }

    /** Adds a block that was summed elsewhere: its sum, which may have wrapped, and that of its upper halves. */
    void addBlock(long sum, long upperHalves) {
        wrappedElsewhere += sum;
        highElsewhere += upperHalves;
        if (++blocks == BLOCKS_BETWEEN_FOLDS) {
            fold();
        }
    }

    /** The sum is exact until it is rounded here, so it does not matter how the blocks came. */
    private void fold() {
        long high = highElsewhere;
        long wrapped = wrappedElsewhere;
        highElsewhere = 0;
        wrappedElsewhere = 0;
        if (placed) {
            for (long sum : places) {
                high += sum >>> 32;
                wrapped += sum;
            }
            Arrays.fill(places, 0);
        }
        total += high * 0x1p32 + (double) (wrapped - (high << 32));
        placed = false;
        blocks = 0;
    }

    /** The sum so far; the next starts from 0. */
    double take() {
        fold();
        double sum = total;
        total = 0;
        return sum;
    }
}
