package io.queuecheck.sim.internal.recursion;

import io.queuecheck.model.QueueModel;

/** One server: Lindley's recursion. */
final class LindleyStation extends Station {
    private final long[] free = new long[1];

    LindleyStation(QueueModel queue) {
        super(queue);
    }

    @Override
    void serve(ArrivalBlocks arrivalBlocks, int count) {
        if (bounded) {
            serveBounded(arrivalBlocks.gaps, arrivalBlocks.services, count);
        } else {
            serveAll(arrivalBlocks.gaps, arrivalBlocks.services, count);
        }
    }

    private void serveBounded(long[] gaps, long[] services, int count) {
        long[] ring = taken;
        long[] slacks = slack;
        int mask = ring.length - 1;
        int back = room;
        int next = admissions;
        long time = now;
        long freeAt = free[0];
        for (int i = 0; i < count; i++) {
            time += gaps[i];
            ring[next & mask] = freeAt;
            if (ring[(next - back) & mask] - time > 0) {
                slacks[i] = REFUSED;
                services[i] = 0;
            } else {
                long wait = freeAt - time;
                slacks[i] = wait;
                freeAt += services[i] - (wait & (wait >> 63));
                next++;
            }
        }
        admissions = next;
        now = time;
        free[0] = freeAt;
    }

    private void serveAll(long[] gaps, long[] services, int count) {
        long[] slacks = slack;
        long time = now;
        long work = free[0] - now;
        for (int i = 0; i < count; i++) {
            time += gaps[i];
            long wait = work - gaps[i];
            slacks[i] = wait;
            work = (wait & ~(wait >> 63)) + services[i];
        }
        admissions += count;
        now = time;
        free[0] = time + work;
    }

    @Override
    long[] servers() {
        return free;
    }
}
