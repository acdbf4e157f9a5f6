package io.queuecheck.sim.internal.recursion;

import io.queuecheck.model.QueueModel;
import io.queuecheck.model.internal.Support;
import io.queuecheck.sim.internal.LineLimit;
import io.queuecheck.sim.variates.Lanes;
import java.util.Arrays;

/**
 * Occupancy for any capacity, from merging admissions with departures. A station tells a departure only when its server
 * is taken again, so the merge lags behind, and catches up on request.
 */
final class MergedOccupancy extends Occupancy {
    private long[] arrivals = new long[4 * Lanes.BLOCK];
    private long[] departures = new long[4 * Lanes.BLOCK];
    private long[] ticks = new long[2 * Lanes.BLOCK];

    /** A customer whose service is 0 must be counted in before being counted out, so then arrivals win ties. */
    private final boolean arrivalsFirst;

    private long folded;
    private int arrivalsKnown;
    private int departuresKnown;
    private int arrived;
    private int departed;
    private int present;
    private long time;

    /** The first times that a station takes are those of servers that never worked, and no departures. */
    MergedOccupancy(QueueModel queue, Station station, boolean countsFillings) {
        super(queue, station, countsFillings);
        departed = queue.servers();
        arrivalsFirst = Support.of(queue.service()).hasZeros();
    }

    @Override
    void add(ArrivalBlocks arrivalBlocks, int count, long start) {
        makeRoom(count);
        int admitted = list(arrivalBlocks, count, start, arrivals, arrivalsKnown, departures, departuresKnown);
        arrivalsKnown += admitted;
        departuresKnown += admitted;
        for (int pairs = safePairs(); pairs > 0; pairs = safePairs()) {
            if (arrivalsFirst) {
                mergeArrivalsFirst(2 * pairs);
            } else {
                merge(pairs);
            }
        }
        if (time - folded > TICKS_BETWEEN_FOLDS) {
            fold();
        }
    }

    /** So many pairs of events cannot pass the end of either list, which keeps the tests out of the merge's loop. */
    private int safePairs() {
        return Math.min(arrivalsKnown - arrived, departuresKnown - departed) / 2;
    }

    private void fold() {
        addToTotals(ticks);
        Arrays.fill(ticks, 0);
        folded = time;
    }

    @Override
    void catchUp() {
        long[] free = station.freeTimes();
        makeRoom(free.length);
        for (int i = 0; i < free.length; i++) {
            departures[departuresKnown + i] = station.now + free[i];
        }
        int end = departuresKnown + free.length;
        for (; arrived < arrivalsKnown; arrived++) {
            departUpTo(arrivals[arrived], !arrivalsFirst, end);
            fillings += ++present == capacity ? 1 : 0;
        }
        departUpTo(station.now, true, end);
        fold();
    }

    private void mergeArrivalsFirst(int events) {
        for (int i = 0; i < events; i++) {
            boolean arrives = arrivals[arrived] - departures[departed] <= 0;
            long next = arrives ? arrivals[arrived++] : departures[departed++];
            ticks[present] += next - time;
            time = next;
            present += arrives ? 1 : -1;
        }
    }

    private void departUpTo(long limit, boolean inclusive, int end) {
        while (departed < end && departures[departed] - limit < (inclusive ? 1 : 0)) {
            ticks[present--] += departures[departed] - time;
            time = departures[departed++];
        }
        ticks[present] += limit - time;
        time = limit;
    }

    /**
     * Takes the next events two at a time, without a branch. Each round must wait for its loads, and two events for one
     * wait is a third faster than one.
     */
    private void merge(int pairs) {
        long[] in = arrivals;
        long[] out = departures;
        long[] spent = ticks;
        int a = arrived;
        int both = arrived + departed;
        int n = present;
        long last = time;
        for (int end = both + 2 * pairs; both < end; both += 2) {
            int d = both - a;
            long lead = in[a] - out[d];
            long secondArrivalLead = in[a + 1] - out[d];
            long leadOnSecondDeparture = in[a] - out[d + 1];
            // Each is −1 if so, and else 0.
            long firstArrives = lead >> 63;
            long bothArrive = secondArrivalLead >> 63;
            long anyArrives = leadOnSecondDeparture >> 63;
            long first = out[d] + (lead & firstArrives);
            long second = in[a]
                    - (lead & firstArrives)
                    + (secondArrivalLead & bothArrive)
                    - (leadOnSecondDeparture & ~anyArrives);
            int between = n - 1 - 2 * (int) firstArrives;
            int arriving = -(int) (bothArrive + anyArrives);
            spent[n] += first - last;
            spent[between] += second - first;
            last = second;
            a += arriving;
            n += 2 * arriving - 2;
            if (countsFillings) {
                fillings += ((capacity - 1 - between) >>> 31) + ((capacity - 1 - n) >>> 31);
            }
        }
        arrived = a;
        departed = both - a;
        present = n;
        time = last;
    }

    private void makeRoom(int count) {
        if (arrivalsKnown + count >= arrivals.length) {
            arrivals = compacted(arrivals, arrived, arrivalsKnown, count);
            arrivalsKnown -= arrived;
            arrived = 0;
        }
        if (departuresKnown + count >= departures.length) {
            int dropped = Math.min(departed, departuresKnown);
            departures = compacted(departures, dropped, departuresKnown, count);
            departuresKnown -= dropped;
            departed -= dropped;
        }
        int most = present + arrivalsKnown - arrived + count;
        if (present > LineLimit.MAX_WAITING + QueueModel.MAX_SERVERS) {
            throw LineLimit.exceeded();
        }
        if (most >= ticks.length) {
            ticks = Arrays.copyOf(ticks, 2 * most);
        }
    }

    private static long[] compacted(long[] times, int from, int to, int extra) {
        int needed = 2 * (to - from + extra);
        long[] target = needed > times.length ? new long[2 * needed] : times;
        System.arraycopy(times, from, target, 0, to - from);
        return target;
    }
}
