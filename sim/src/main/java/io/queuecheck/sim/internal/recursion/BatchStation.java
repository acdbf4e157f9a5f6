package io.queuecheck.sim.internal.recursion;

import io.queuecheck.model.Admission;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.internal.Support;

/**
 * A bounded station that decides once for each batch how many get in. Whole admission needs that. So do services of
 * length 0: such a customer takes a place on arriving, and the rest of the batch cannot have it although it is free
 * again at the same instant.
 */
final class BatchStation extends Station {
    private final Servers servers;

    private final Admission admission;

    /** Whether the moment at which the system fills may have no length, so that only the station can see it. */
    final boolean countsFillings;

    /** The entries into the full state since this was last reset. */
    long fillings;

    private int toAdmit;

    BatchStation(QueueModel queue) {
        super(queue);
        servers = Servers.of(queue.servers());

        admission = queue.admission();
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
    void serve(ArrivalBlocks arrivalBlocks, int count) {
        long time = now;
        for (int i = 0; i < count; i++) {
            time += arrivalBlocks.gaps[i];
            taken[admissions & (taken.length - 1)] = servers.times[0];
            int size = arrivalBlocks.single ? 1 : arrivalBlocks.sizes[i];
            if (size > 0) {
                toAdmit = admission.admitted(size, freePlaces(time, size));
                fillings += countsFillings && toAdmit > 0 && !fits(time, toAdmit + 1) ? 1 : 0;
            }
            if (toAdmit > 0) {
                toAdmit--;
                slack[i] = servers.times[0] - time;
                servers.replaceEarliest(time + Math.max(0, slack[i]) + arrivalBlocks.services[i]);
                admissions++;
            } else {
                slack[i] = REFUSED;
                arrivalBlocks.services[i] = 0;
            }
        }
        now = time;
    }

    /** The free places, counted no further than a batch's size. */
    private int freePlaces(long time, int size) {
        int low = fits(time, size) ? size : 0;
        for (int high = size; high - low > 1; ) {
            int middle = (low + high) >>> 1;
            if (fits(time, middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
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
