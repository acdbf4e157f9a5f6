package io.queuecheck.sim.internal.replay;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/**
 * Finds an order statistic of a replay's waits exactly and in fixed memory. Each pass narrows the range that holds it.
 */
final class WaitSelection {
    private static final int BIN_BITS = 14;

    private WaitSelection() {}

    /** The time of a rank, from 1 for the shortest, given a bound on the longest. Each pass hands out all the times. */
    static long of(Consumer<LongConsumer> pass, long rank, long bound) {
        long low = 0;
        long high = bound;
        long left = rank;
        while (low < high) {
            int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(high - low) - BIN_BITS);
            int[] counts = new int[1 << BIN_BITS];
            long[] shortest = new long[counts.length];
            long[] longest = new long[counts.length];
            Arrays.fill(shortest, Long.MAX_VALUE);
            long from = low;
            long to = high;
            pass.accept(wait -> {
                if (wait >= from && wait <= to) {
                    int bin = (int) ((wait - from) >>> shift);
                    counts[bin]++;
                    shortest[bin] = Math.min(shortest[bin], wait);
                    longest[bin] = Math.max(longest[bin], wait);
                }
            });
            int bin = 0;
            while (left > counts[bin]) {
                left -= counts[bin++];
            }
            low = shortest[bin];
            high = longest[bin];
        }
        return low;
    }
}
