package io.queuecheck.sim.internal.recursion;

import io.queuecheck.model.QueueModel;

/** Any number of servers, and customers who are admitted one by one: the recursion of Kiefer and Wolfowitz. */
final class KieferWolfowitzStation extends Station {

    private final Servers servers;

    KieferWolfowitzStation(QueueModel queue) {
        super(queue);
        servers = Servers.of(queue.servers());
    }

    @Override
    void serve(ArrivalBlocks arrivalBlocks, int count) {
        if (bounded) {
            serveBounded(arrivalBlocks, count);
        } else {
            serveAll(arrivalBlocks.gaps, arrivalBlocks.services, count);
        }
    }

    private void serveAll(long[] gaps, long[] services, int count) {
        Servers pool = servers;
        long[] slacks = slack;
        long time = now;
        long earliest = pool.times[0];
        for (int i = 0; i < count; i++) {
            time += gaps[i];
            long wait = earliest - time;
            slacks[i] = wait;
            earliest = pool.replaceEarliest(earliest - (wait & (wait >> 63)) + services[i]);
        }
        admissions += count;
        now = time;
    }

    private void serveBounded(ArrivalBlocks arrivalBlocks, int count) {
        long[] gaps = arrivalBlocks.gaps;
        long[] services = arrivalBlocks.services;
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
