package io.queuecheck.sim;

import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.internal.random.SplitMix;
import java.io.Serializable;

/**
 * One replication of a queue that starts empty. Lengths are rounded up to whole batches of the mean size.
 *
 * @param seed the user's seed
 * @param index tells the replications of a case apart: each has streams of its own
 * @param warmup the customers who arrive before anything is measured
 * @param customers the customers who arrive while the queue is measured
 */
public record Run(long seed, long index, long warmup, long customers) implements Serializable {
    /**
     * Checks the lengths.
     *
     * @throws IllegalArgumentException if a parameter is outside its range
     */
    public Run {
        if (warmup < 0 || customers < 1) {
            throw new IllegalArgumentException("a run needs a customer or more, and a warm-up of 0 or more");
        }
    }

    /**
     * The key from which the replication's streams are derived.
     *
     * @param queue the plain queue
     */
    public long key(QueueModel queue) {
        return SplitMix.key(seed, queue, index);
    }

    /**
     * The batches of the warm-up.
     *
     * @param queue the plain queue
     */
    public long warmupBatches(QueueModel queue) {
        return (long) Math.ceil(warmup / queue.batch().mean());
    }

    /**
     * The batches that are measured.
     *
     * @param queue the plain queue
     */
    public long measuredBatches(QueueModel queue) {
        return (long) Math.ceil(customers / queue.batch().mean());
    }
}
