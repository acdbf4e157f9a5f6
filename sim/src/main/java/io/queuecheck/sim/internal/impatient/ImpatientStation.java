package io.queuecheck.sim.internal.impatient;

import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.internal.recursion.ArrivalBlocks;
import io.queuecheck.sim.internal.recursion.Servers;
import io.queuecheck.sim.internal.totals.Totals;
import io.queuecheck.sim.variates.Lanes;
import org.jspecify.annotations.Nullable;

/**
 * Kiefer and Wolfowitz's recursion with patience, a block at a time. Under first come, first served, an arrival's
 * offered wait is known at once, so one who would give up simply takes no server. It gives what follows from customers'
 * own times; {@link CountingStation} is its slower twin, which gives the rest.
 */
final class ImpatientStation {
    private static final int FEW_PLACES = 12;
    private static final int SPARE = 1024;

    /** Below 0, so that it adds nothing to any sum. */
    private static final long REFUSED = -1;

    private final Servers servers;
    private final int room;

    /** For a small waiting room, when each place is free. People leave it in any order, as they do the servers. */
    private final @Nullable Servers places;

    /** For a large one, when those in it leave, with some who have left already. */
    private final TickHeap leaving = new TickHeap();

    private final long[] offered = new long[Lanes.BLOCK];
    private long now;
    private long earliest;
    private long firstPlace;
    private int tidyAt;

    ImpatientStation(QueueModel queue) {
        servers = Servers.of(queue.servers());
        room = queue.isBounded() ? queue.capacity() - queue.servers() : QueueModel.UNBOUNDED;
        places = room > 0 && room <= FEW_PLACES ? Servers.of(room) : null;
    }

    /** Serves the first {@code count} customers of a block, and adds them to the totals. */
    void serve(ArrivalBlocks block, long[] patiences, int count, Totals totals) {
        long start = now;
        if (room == QueueModel.UNBOUNDED) {
            serveAll(block.gaps, block.services, patiences, count);
        } else if (places != null) {
            serveFew(places, block.gaps, block.services, patiences, count);
        } else {
            serveMany(block.gaps, block.services, patiences, count);
        }
        totals.elapsed += (double) (now - start);
        sum(block.services, patiences, count, totals);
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
            free = servers.replaceEarliest(free + work(free - time, services[i], patiences[i]));
        }
        now = time;
        earliest = free;
    }

    private void serveFew(Servers pool, long[] gaps, long[] services, long[] patiences, int count) {
        long time = now;
        long free = earliest;
        long place = firstPlace;
        for (int i = 0; i < count; i++) {
            time += gaps[i];
            if (place - time > 0) {
                offered[i] = REFUSED;
            } else {
                long wait = positive(free - time);
                offered[i] = wait;
                place = pool.replaceEarliest(time + wait - positive(wait - patiences[i]));
                free = servers.replaceEarliest(free + work(free - time, services[i], patiences[i]));
            }
        }
        now = time;
        earliest = free;
        firstPlace = place;
    }

    private void serveMany(long[] gaps, long[] services, long[] patiences, int count) {
        long time = now;
        long free = earliest;
        for (int i = 0; i < count; i++) {
            time += gaps[i];
            long wait = positive(free - time);
            if (leaving.size() >= tidyAt) {
                leaving.removeUpTo(time);
                tidyAt = (int) Math.min(room, 2L * leaving.size() + SPARE);
            }
            if (leaving.size() >= room && wait > 0) {
                offered[i] = REFUSED;
            } else {
                offered[i] = wait;
                leaving.add(time + wait - positive(wait - patiences[i]));
                free = servers.replaceEarliest(free + work(free - time, services[i], patiences[i]));
            }
        }
        now = time;
        earliest = free;
    }

    /** Without branches, since who gives up cannot be predicted. */
    private void sum(long[] services, long[] patiences, int count, Totals totals) {
        long refused = 0;
        long abandoned = 0;
        long delayed = 0;
        double waiting = 0;
        double inVain = 0;
        double serving = 0;
        for (int i = 0; i < count; i++) {
            long lost = offered[i] >> 63;
            long excess = patiences[i] - offered[i];
            long gone = excess >> 63;
            long wait = (offered[i] + (excess & gone)) & ~lost;
            refused -= lost;
            abandoned -= gone;
            delayed += -wait >>> 63;
            waiting += (double) wait;
            inVain += (double) (wait & gone);
            serving += (double) (services[i] & ~(lost | gone));
        }
        totals.offered += count;
        totals.admitted += count - refused;
        totals.delayed += delayed;
        totals.waiting += waiting;
        totals.serving += serving;
        if (!totals.wantsDelays()) {
            totals.abandoned += abandoned;
            totals.waitedInVain += inVain;
        }
    }
}
