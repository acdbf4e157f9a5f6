package io.queuecheck.sim.internal.recursion;

import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.variates.Lanes;

/**
 * Occupancy for a small capacity, without putting events in order. With a(n) the nth admission and d(n) the nth
 * departure, the integral over time of the number present in excess of j is the sum of max(0, d(n − j) − a(n)). The
 * time with j present is the second difference of those sums. That is a pass for each place, but one that the JIT
 * vectorises. The sums may wrap, which leaves their differences exact.
 */
final class SummedOccupancy extends Occupancy {
    /** The largest capacity served. Merging draws level between 12 and 50, depending on the JDK and the processor. */
    static final int MAX_SIZE = 16;

    private final int servers;

    /** Begins with an arrival for each server, whose departure in order is not known yet. */
    private final long[] arrivals;

    /** Begins with a departure for each place, so that the one at i + capacity goes with the arrival at i. */
    private final long[] departures;

    /** The sum for each excess j since time 0, and after them the number of fillings. */
    private final long[] sums;

    /** The same up to the time of the last fold. */
    private long[] folded;

    private long foldedAt;

    SummedOccupancy(QueueModel queue, Station station, boolean countsFillings) {
        super(queue, station, countsFillings);
        servers = queue.servers();
        arrivals = new long[servers + Lanes.BLOCK];
        departures = new long[capacity + Lanes.BLOCK];
        sums = new long[capacity + 1];
        folded = sums.clone();
    }

    @Override
    void add(ArrivalBlocks arrivalBlocks, int count, long start) {
        int admitted = list(arrivalBlocks, count, start, arrivals, servers, departures, capacity);
        addTerms(admitted, sums);
        System.arraycopy(arrivals, admitted, arrivals, 0, servers);
        System.arraycopy(departures, admitted, departures, 0, capacity);
        if (station.now - foldedAt > TICKS_BETWEEN_FOLDS) {
            catchUp();
        }
    }

    private void addTerms(int count, long[] target) {
        for (int excess = 0; excess < capacity; excess++) {
            target[excess] += overlap(arrivals, departures, capacity - excess, count);
        }
        for (int i = 0; countsFillings && i < count; i++) {
            target[capacity] += (arrivals[i] - departures[i + 1]) >>> 63;
        }
    }

    private static long overlap(long[] arrivals, long[] departures, int offset, int count) {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            long stay = departures[i + offset] - arrivals[i];
            sum += stay & ((stay >>> 63) - 1);
        }
        return sum;
    }

    @Override
    void catchUp() {
        long[] upToNow = sumsUpToNow();
        long[] ticks = new long[capacity + 1];
        long atLeast = station.now - foldedAt;
        for (int n = 0; n <= capacity; n++) {
            long more = gain(upToNow, n) - gain(upToNow, n + 1);
            ticks[n] = atLeast - more;
            atLeast = more;
        }
        addToTotals(ticks);
        fillings += upToNow[capacity] - folded[capacity];
        folded = upToNow;
        foldedAt = station.now;
    }

    private long gain(long[] upToNow, int excess) {
        return excess < capacity ? upToNow[excess] - folded[excess] : 0;
    }

    /** Completes the sums as if nobody else came, and takes off what lies in the future. */
    private long[] sumsUpToNow() {
        long[] free = station.freeTimes();
        for (int i = 0; i < servers; i++) {
            departures[capacity + i] = station.now + free[i];
        }
        long[] upToNow = sums.clone();
        addTerms(servers, upToNow);
        long future = 0;
        for (int excess = capacity - 1; excess >= 0; excess--) {
            future += Math.max(0, departures[capacity + servers - 1 - excess] - station.now);
            upToNow[excess] -= future;
        }
        return upToNow;
    }
}
