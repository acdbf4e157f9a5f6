package io.queuecheck.sim;

import io.queuecheck.model.QueueModel;

/** Any number of servers, and customers who are admitted one by one: the recursion of Kiefer and Wolfowitz. */
final class MultiServer extends Station {

    private final Servers servers;

    MultiServer(QueueModel queue) {
        super(queue);
        servers = Servers.of(queue.servers());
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
            taken[admissions & (taken.length - 1)] = servers.times[0];
            if (taken[(admissions - room) & (taken.length - 1)] - time > 0) {
                slack[i] = REFUSED;
                services[i] = 0;
            } else {
                slack[i] = wait;
                servers.replaceEarliest(time + (wait & ~(wait >> 63)) + services[i]);
                admissions++;
            }
        }
        now = time;
    }

    @Override
    long[] servers() {
        return servers.times;
    }
}
