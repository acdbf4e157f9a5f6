package io.queuecheck.sim;

/** A few servers, kept in order without a branch. */
final class SortedServers extends Servers {
    /** The most servers that the steps below cover. */
    static final int MOST = 12;

    SortedServers(int count) {
        super(count);
    }

    /** Each place gets the median of its time, the next one and the new one. As a loop it takes twice as long. */
    @Override
    long replaceEarliest(long time) {
        long[] sorted = times;
        if (sorted.length == 1) {
            sorted[0] = time;
            return time;
        }
        long lead = sorted[1] - time;
        long earliest = time + (lead & (lead >> 63));
        long larger = step(sorted, 1, time, time);
        if (sorted.length > 2) {
            larger = step(sorted, 2, time, larger);
        }
        if (sorted.length > 3) {
            larger = step(sorted, 3, time, larger);
        }
        if (sorted.length > 4) {
            larger = step(sorted, 4, time, larger);
        }
        if (sorted.length > 5) {
            larger = step(sorted, 5, time, larger);
        }
        if (sorted.length > 6) {
            larger = step(sorted, 6, time, larger);
        }
        if (sorted.length > 7) {
            larger = step(sorted, 7, time, larger);
        }
        if (sorted.length > 8) {
            larger = step(sorted, 8, time, larger);
        }
        if (sorted.length > 9) {
            larger = step(sorted, 9, time, larger);
        }
        if (sorted.length > 10) {
            larger = step(sorted, 10, time, larger);
        }
        if (sorted.length > 11) {
            larger = step(sorted, 11, time, larger);
        }
        sorted[sorted.length - 1] = larger;
        // Reading it back from the array would hold up the next customer.
        return earliest;
    }

    private static long step(long[] sorted, int i, long time, long larger) {
        long lead = sorted[i] - time;
        long shortfall = lead & (lead >> 63);
        long next = sorted[i] - shortfall;
        sorted[i - 1] = larger + shortfall;
        return next;
    }
}
