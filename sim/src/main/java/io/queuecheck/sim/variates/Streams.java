package io.queuecheck.sim.variates;

import static io.queuecheck.sim.variates.Coefficients.ALMOST_ONE;
import static io.queuecheck.sim.variates.Coefficients.GAMMA;
import static io.queuecheck.sim.variates.Coefficients.ONE_BITS;

import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.internal.random.SplitMix;

/**
 * Derives the starting states of random streams. SplitMix64 is a counter, so a block of it can be made in any order.
 */
public final class Streams {
    private Streams() {}

    /**
     * The key of one replication. It depends on the seed, the index and the numbers of the queue, and on nothing else.
     */
    public static long key(long seed, QueueModel queue, long index) {
        return SplitMix.key(seed, queue, index);
    }

    /** The key of a stream that belongs to another. */
    public static long child(long key, long index) {
        return SplitMix.child(key, index);
    }

    /** The state after this one. */
    public static long next(long state) {
        return state + GAMMA;
    }

    /** The uniform of a state: an odd multiple of 2^-53, so never 0 or 1. */
    public static double uniform(long state) {
        return Double.longBitsToDouble((SplitMix.mix(state) >>> 12) | ONE_BITS) - ALMOST_ONE;
    }

    /** The exponential variate of mean 1 that belongs to a state. */
    public static double exponential(long state) {
        return -PlainLanes.log(uniform(state));
    }
}
