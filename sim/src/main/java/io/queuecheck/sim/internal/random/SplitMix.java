package io.queuecheck.sim.internal.random;

import io.queuecheck.model.BatchSize;
import io.queuecheck.model.QueueModel;

/** The SplitMix64 generator of Steele, Lea and Flood (2014), with Stafford's thirteenth mixer, as a source of keys. */
public final class SplitMix {
    /** What is added to the state for each output. */
    public static final long GAMMA = 0x9e3779b97f4a7c15L;

    /** The mixer's first multiplier. */
    public static final long MIX_1 = 0xbf58476d1ce4e5b9L;

    /** The mixer's second multiplier. */
    public static final long MIX_2 = 0x94d049bb133111ebL;

    private SplitMix() {}

    /**
     * The key of one replication. Numbers in the queue count to 12 digits, so that two spellings of one queue share
     * their streams; nothing else about the study counts at all.
     */
    public static long key(long seed, QueueModel queue, long index) {
        BatchSize batch = queue.batch();
        double[] traits = {
            queue.arrival().mean(),
            queue.arrival().scv(),
            queue.service().mean(),
            queue.service().scv(),
            batch.mean(),
            batch.variance(),
            queue.servers(),
            queue.capacity(),
            queue.refusesWholeBatches() ? 1 : 0
        };
        long key = mix(seed);
        for (double trait : traits) {
            key = child(key, (Double.doubleToLongBits(trait) + (1 << 11)) >>> 12);
        }
        return child(key, index);
    }

    /** The key of a stream that belongs to another. */
    public static long child(long key, long index) {
        return mix(key + mix((index + 1) * GAMMA));
    }

    /** The output for a state. */
    public static long mix(long state) {
        long z = (state ^ (state >>> 30)) * MIX_1;
        z = (z ^ (z >>> 27)) * MIX_2;
        return z ^ (z >>> 31);
    }
}
