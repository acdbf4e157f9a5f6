package io.queuecheck.sim.internal.impatient;

import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.internal.LineLimit;
import io.queuecheck.sim.internal.recursion.ArrivalBlocks;
import io.queuecheck.sim.internal.recursion.Servers;
import io.queuecheck.sim.internal.totals.Totals;
import io.queuecheck.sim.variates.Lanes;

/**
 * Kiefer and Wolfowitz's recursion with patience, a block at a time. Under first come, first served, an arrival's
 * offered wait is known at once, so one who would give up simply takes no server. It gives what follows from customers'
 * own times; {@link CountingStation} is its slower twin, which gives the rest.
 */
final class ImpatientStation {

    private static final int FEW = 16;

    /** Below 0, so that it adds nothing to any sum. */
    private static final long REFUSED = -1;

    private final Servers servers;
    private final boolean single;
    private final boolean bounded;
    private final int room;

    /** Whether the room is less than the queue has. */
    private final boolean cut;

    /** A ring with the starts of the latest who are served. These never fall. */
    private final long[] starts;

    /** When those who will give up do so, with some who have left already. */
    private final TickHeap leaving = new TickHeap();

    private final long[] offered = new long[Lanes.BLOCK];
    private long now;
    private long earliest;

    private int served;

    ImpatientStation(QueueModel queue) {
        servers = Servers.of(queue.servers());
        single = queue.servers() == 1;
        bounded = queue.isBounded();
        room = bounded ? Math.min(LineLimit.MAX_WAITING, queue.capacity() - queue.servers()) : 0;
        cut = room < queue.capacity() - queue.servers();
        starts = new long[Integer.highestOneBit(2 * room + 1)];
    }

    /** Serves the first {@code count} customers of a block, and adds them to the totals. */
    void serve(ArrivalBlocks block, long[] patiences, int count, Totals totals) {
        long start = now;
        if (!bounded) {
            serveAll(block.gaps, block.services, patiences, count);
        } else {
            serveBounded(block.gaps, block.services, patiences, count);
        }
        totals.elapsed += (double) (now - start);
        // The sums of a whole block overflow only where times are of millions of means. Those of 16 never do.
        if (!sum(block.services, patiences, 0, count, totals)) {
            for (int from = 0; from < count; from += FEW) {
                sum(block.services, patiences, from, Math.min(count, from + FEW), totals);
            }
        }
        if (cut && totals.admitted < totals.offered) {
            throw LineLimit.exceeded();
        }
        for (int i = 0; totals.wantsDelays() && i < count; i++) {
            if (offered[i] > patiences[i]) {
                totals.addAbandoned((double) patiences[i]);
            } else if (offered[i] != REFUSED) {
                totals.addDelay((double) offered[i], (double) block.services[i]);
            }
        }
    }

    private static long positive(long ticks) {
        return ticks & ~(ticks >> 63);
    }

    /** By how much a customer moves the time at which the earliest server is free: not at all, on giving up. */
    private static long work(long lead, long service, long patience) {
        return (service - (lead & (lead >> 63))) & ~((patience - lead) >> 63);
    }

    private void serveAll(long[] gaps, long[] services, long[] patiences, int count) {
        long time = now;
        long free = earliest;
        for (int i = 0; i < count; i++) {
            time += gaps[i];
            offered[i] = positive(free - time);
            free = take(free + work(free - time, services[i], patiences[i]));
        }
        now = time;
        earliest = free;
    }

    /**
     * The room is full if it is shared out between those who will give up and the latest who will be served. The former
     * leave in any order, so they are counted as present until that would refuse someone.
     */
    private void serveBounded(long[] gaps, long[] services, long[] patiences, int count) {
        for (int i = admit(gaps, services, patiences, 0, count);
                i < count;
                i = admit(gaps, services, patiences, i, count)) {
            leaving.removeUpTo(now + gaps[i]);
            if (starts[(served - room + leaving.size()) & (starts.length - 1)] - now - gaps[i] > 0) {
                now += gaps[i];
                offered[i++] = REFUSED;
            }
        }
    }

    /** Admits customers from one on, and returns the first for whom there may be no room. */
    private int admit(long[] gaps, long[] services, long[] patiences, int from, int count) {
        long[] ring = starts;
        long[] waits = offered;
        long[] exits = leaving.reserve(count);
        int doomed = leaving.size();
        int next = served;
        int oldest = served - room + doomed;
        long time = now;
        long free = earliest;
        int i = from;
        // Each admission moves the oldest place on by one, whether it is served or not.
        for (; i < count; i++, oldest++) {
            ring[next & (ring.length - 1)] = free;
            if (ring[oldest & (ring.length - 1)] - time - gaps[i] > 0) {
                break;
            }
            time += gaps[i];
            long lead = free - time;
            int gone = (int) ((patiences[i] - lead) >>> 63);
            waits[i] = positive(lead);
            exits[doomed] = time + patiences[i];
            doomed += gone;
            next += 1 - gone;
            free = take(free + work(lead, services[i], patiences[i]));
        }
        leaving.appendedUpTo(doomed);
        served = next;
        now = time;
        earliest = free;
        return i;
    }

    /** Gives the earliest server a time, and returns the new earliest. */
    private long take(long until) {
        return single ? until : servers.replaceEarliest(until);
    }

    /** Adds a range to the totals, unless its sums may have overflowed. It has no branch on who gives up. */
    private boolean sum(long[] services, long[] patiences, int from, int to, Totals totals) {
        long refused = 0;
        long abandoned = 0;
        long delayed = 0;
        long waiting = 0;
        long inVain = 0;
        long serving = 0;
        long all = 0;
        for (int i = from; i < to; i++) {
            long lost = offered[i] >> 63;
            long excess = patiences[i] - offered[i];
            long gone = excess >> 63;
            long wait = (offered[i] + (excess & gone)) & ~lost;
            refused -= lost;
            abandoned -= gone;
            delayed += -wait >>> 63;
            waiting += wait;
            all |= wait | services[i];
            inVain += wait & gone;
            serving += services[i] & ~(lost | gone);
        }
        int count = to - from;
        if (count > FEW && all >>> 53 != 0) {
            return false;
        }
        totals.offered += count;
        totals.admitted += count - refused;
        totals.delayed += delayed;
        totals.waiting += (double) waiting;
        totals.serving += (double) serving;
        if (!totals.wantsDelays()) {
            totals.abandoned += abandoned;
            totals.waitedInVain += (double) inVain;
        }
        return true;
    }
}
