package io.queuecheck.sim.internal.replay;

import java.util.Arrays;
import java.util.function.Supplier;

/**
 * Finds an order statistic of a replay's waits exactly and in fixed memory. Each pass narrows the range that holds it.
 */
final class WaitSelection {
    private static final int BIN_BITS = 14;

    private WaitSelection() {}

    /** The wait of a rank, or the sojourn, from 1 for the shortest, given a bound on the longest. */
    static long of(Supplier<Pass> passes, boolean withService, long rank, long bound) {
        long low = 0;
        long high = bound;
        long left = rank;
        while (low < high) {
            int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(high - low) - BIN_BITS);
            int[] counts = new int[1 << BIN_BITS];
            long[] shortest = new long[counts.length];
            long[] longest = new long[counts.length];
            Arrays.fill(shortest, Long.MAX_VALUE);
            for (Pass pass = passes.get(); pass.advance(); ) {
                for (int i = 0; i < pass.count; i++) {
                    long wait = pass.waits[i] + (withService ? pass.services[i] : 0);
                    if (pass.waits[i] != Pass.REFUSED && wait >= low && wait <= high) {
                        int bin = (int) ((wait - low) >>> shift);
                        counts[bin]++;
                        shortest[bin] = Math.min(shortest[bin], wait);
                        longest[bin] = Math.max(longest[bin], wait);
                    }
                }
            }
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
