package io.queuecheck.sim;

import io.queuecheck.model.QueueModel;

/** Any number of servers, and either admission rule. */
final class MultiServer extends Station {

    private final Servers servers;
    private final boolean whole;
    private boolean batchFits;

    MultiServer(QueueModel queue) {
        super(queue);
        servers = queue.servers() <= SortedServers.MOST
                ? new SortedServers(queue.servers())
                : new TournamentServers(queue.servers());
        whole = queue.refusesWholeBatches();
    }

    @Override
    void serve(Feed feed, int count) {
        if (bounded) {
            serveBounded(feed, count);
        } else {
            serveAll(feed.gaps, feed.services, count);
        }
    }

    private void serveAll(long[] gaps, long[] services, int count) {
        Servers crew = servers;
        long[] slacks = slack;
        long time = now;
        long earliest = crew.times[0];
        for (int i = 0; i < count; i++) {
            time += gaps[i];
            long wait = earliest - time;
            slacks[i] = wait;
            earliest = crew.replaceEarliest(earliest - (wait & (wait >> 63)) + services[i]);
        }
        admissions += count;
        now = time;
    }

    private void serveBounded(Feed feed, int count) {
        long[] gaps = feed.gaps;
        long[] services = feed.services;
        long time = now;
        for (int i = 0; i < count; i++) {
            time += gaps[i];
            long wait = servers.times[0] - time;
            if (!admits(time, whole && gaps[i] > 0 ? feed.sizes[i] : 0)) {
                slack[i] = 0;
                services[i] = 0;
            } else {
                slack[i] = wait;
                servers.replaceEarliest(time + (wait & ~(wait >> 63)) + services[i]);
                admissions++;
            }
        }
        now = time;
    }

    /** The size is that of the batch which the customer leads, if batches are admitted whole; otherwise 0. */
    private boolean admits(long time, int size) {
        taken[admissions & (taken.length - 1)] = servers.times[0];
        if (!whole) {
            return fits(time, 1);
        }
        if (size > 0) {
            batchFits = fits(time, size);
        }
        return batchFits;
    }

    private boolean fits(long time, int size) {
        int back = room + 1 - size;
        return back >= 0 ? taken[(admissions - back) & (taken.length - 1)] - time <= 0 : servers.freeAt(time) > -back;
    }

    @Override
    long[] servers() {
        return servers.times;
    }
}
