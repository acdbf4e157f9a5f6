package io.queuecheck.sim.internal.recursion;

/** A few servers, kept in order without a branch on their times. */
final class SortedServers extends Servers {
    /** The most servers that the steps below cover. */
    static final int MAX_SIZE = 12;

    SortedServers(int count) {
        super(count);
    }

    /**
     * Each place gets the median of its time, the next one and the new one. That is its own time, moved by the
     * difference of the two places' shortfalls from the new time. As a loop it takes twice as long, and an index that
     * is not a constant costs an eighth more. The JIT inlines no method of over 325 bytes, and this is close to that.
     */
    @Override
    public long replaceEarliest(long time) {
        long[] sorted = times;
        if (sorted.length == 1) {
            sorted[0] = time;
            return time;
        }
        long shortfall = shortfall(sorted[1], time);
        long earliest = time + shortfall;
        if (sorted.length == 2) {
            return finish(sorted, 1, shortfall, earliest);
        }
        shortfall = step(sorted, 2, time, shortfall);
        if (sorted.length == 3) {
            return finish(sorted, 2, shortfall, earliest);
        }
        shortfall = step(sorted, 3, time, shortfall);
        if (sorted.length == 4) {
            return finish(sorted, 3, shortfall, earliest);
        }
        shortfall = step(sorted, 4, time, shortfall);
        if (sorted.length == 5) {
            return finish(sorted, 4, shortfall, earliest);
        }
        shortfall = step(sorted, 5, time, shortfall);
        if (sorted.length == 6) {
            return finish(sorted, 5, shortfall, earliest);
        }
        shortfall = step(sorted, 6, time, shortfall);
        if (sorted.length == 7) {
            return finish(sorted, 6, shortfall, earliest);
        }
        shortfall = step(sorted, 7, time, shortfall);
        if (sorted.length == 8) {
            return finish(sorted, 7, shortfall, earliest);
        }
        shortfall = step(sorted, 8, time, shortfall);
        if (sorted.length == 9) {
            return finish(sorted, 8, shortfall, earliest);
        }
        shortfall = step(sorted, 9, time, shortfall);
        if (sorted.length == 10) {
            return finish(sorted, 9, shortfall, earliest);
        }
        shortfall = step(sorted, 10, time, shortfall);
        if (sorted.length == 11) {
            return finish(sorted, 10, shortfall, earliest);
        }
        shortfall = step(sorted, 11, time, shortfall);
        return finish(sorted, 11, shortfall, earliest);
    }

    /** Negative if the server is free before the time, and otherwise 0. */
    private static long shortfall(long free, long time) {
        long lead = free - time;
        return lead & (lead >> 63);
    }

    private static long step(long[] sorted, int i, long time, long before) {
        long shortfall = shortfall(sorted[i], time);
        sorted[i - 1] += shortfall - before;
        return shortfall;
    }

    /** Returns the earliest as given, since reading it back from the array would hold up the next customer. */
    private static long finish(long[] sorted, int last, long shortfall, long earliest) {
        sorted[0] = earliest;
        sorted[last] -= shortfall;
        return earliest;
    }
}
