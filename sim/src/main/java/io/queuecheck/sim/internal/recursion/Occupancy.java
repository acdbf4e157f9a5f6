package io.queuecheck.sim.internal.recursion;

import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.internal.totals.Totals;
import java.util.Arrays;

/** Collects the time that a station spends with each number present, and how often it fills. */
abstract class Occupancy {
    /** Ticks are moved into the totals after so long, well before they could overflow. */
    static final long TICKS_BETWEEN_FOLDS = 1L << 60;

    final Station station;
    final int capacity;

    /** If not, the count is meaningless. */
    final boolean countsFillings;

    long fillings;
    private double[] timeWith = new double[0];

    Occupancy(QueueModel queue, Station station, boolean countsFillings) {
        this.station = station;
        this.countsFillings = countsFillings;
        capacity = queue.capacity();
    }

    static Occupancy of(QueueModel queue, Station station, boolean countsFillings) {
        return queue.capacity() <= SummedOccupancy.MAX_SIZE
                ? new SummedOccupancy(queue, station, countsFillings)
                : new MergedOccupancy(queue, station, countsFillings);
    }

    /** Takes in the block that the station has just served, which began at the given time. */
    abstract void add(ArrivalBlocks arrivalBlocks, int count, long start);

    /** Brings the totals and the fillings up to the station's time. */
    abstract void catchUp();

    final void addToTotals(long[] ticks) {
        timeWith = Arrays.copyOf(timeWith, ticks.length);
        Arrays.setAll(timeWith, n -> timeWith[n] + (double) ticks[n]);
    }

    /** Moves what has been collected up to the station's time to the totals, and starts afresh. */
    final void moveTo(Totals totals) {
        catchUp();
        int used = timeWith.length;
        while (used > 0 && timeWith[used - 1] == 0) {
            used--;
        }
        totals.occupancy = Arrays.copyOf(timeWith, used);
        totals.fillings = fillings;
        timeWith = new double[0];
        fillings = 0;
    }

    /**
     * Lists, for each customer admitted from the block, the arrival and the time at which the server that was taken is
     * free, and returns their number. The latter are the departures in order, after one 0 for each server.
     */
    final int list(
            ArrivalBlocks arrivalBlocks,
            int count,
            long start,
            long[] arrivals,
            int firstArrival,
            long[] taken,
            int firstTaken) {
        long[] gaps = arrivalBlocks.gaps;

        long[] slack = station.slack;
        int offset = firstTaken - firstArrival;
        int next = firstArrival;
        long now = start;
        for (int i = 0; i < count; i++) {
            now += gaps[i];
            arrivals[next] = now;
            taken[next + offset] = now + slack[i];
            // Adds 1 unless the customer was refused, without a branch.
            long difference = slack[i] ^ Station.REFUSED;
            next += (int) ((difference | -difference) >>> 63);
        }
        return next - firstArrival;
    }
}
