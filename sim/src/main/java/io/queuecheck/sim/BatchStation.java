package io.queuecheck.sim;

import io.queuecheck.model.QueueModel;
import io.queuecheck.model.internal.Support;

/**
 * A bounded station that decides once for each batch how many get in. Whole admission needs that. So do services of
 * length 0: such a customer takes a place on arriving, and the rest of the batch cannot have it although it is free
 * again at the same instant.
 */
final class BatchStation extends Station {
    private final Servers servers;

    private final boolean whole;

    /** Whether the moment at which the system fills may have no length, so that only the station can see it. */
    final boolean countsFillings;

    /** The entries into the full state since this was last reset. */
    long fillings;

    private int toAdmit;

    BatchStation(QueueModel queue) {
        super(queue);
        servers = Servers.of(queue.servers());

        whole = queue.refusesWholeBatches();
        countsFillings = hasInstantServices(queue);
    }

    /** Whether admitting the customers of a batch one by one would give another result. */
    static boolean decidesByBatch(QueueModel queue) {
        return queue.refusesWholeBatches()
                || (hasInstantServices(queue) && !queue.batch().isSingle());
    }

    /** Whether the queue is bounded, and some services take no time. */
    static boolean hasInstantServices(QueueModel queue) {
        return queue.isBounded() && Support.of(queue.service()).hasZeros();
    }

    @Override
    void serve(Feed feed, int count) {
        long time = now;
        for (int i = 0; i < count; i++) {
            time += feed.gaps[i];
            taken[admissions & (taken.length - 1)] = servers.times[0];
            int size = feed.single ? 1 : feed.sizes[i];
            if (size > 0) {
                toAdmit = howManyEnter(time, size);
                fillings += countsFillings && toAdmit > 0 && !fits(time, toAdmit + 1) ? 1 : 0;
            }
            if (toAdmit > 0) {
                toAdmit--;
                slack[i] = servers.times[0] - time;
                servers.replaceEarliest(time + Math.max(0, slack[i]) + feed.services[i]);
                admissions++;
            } else {
                slack[i] = REFUSED;
                feed.services[i] = 0;
            }
        }
        now = time;
    }

    private int howManyEnter(long time, int size) {
        if (fits(time, size)) {
            return size;
        }
        int entering = 0;
        while (!whole && fits(time, entering + 1)) {
            entering++;
        }
        return entering;
    }

    /** Whether so many places are free. The waiting places are free first, and then the servers. */
    private boolean fits(long time, int size) {
        int back = room + 1 - size;
        return back >= 0 ? taken[(admissions - back) & (taken.length - 1)] - time <= 0 : servers.freeAt(time) > -back;
    }

    @Override
    long[] servers() {
        return servers.times;
    }
}
