package io.queuecheck.sim.internal.simd;

import io.queuecheck.sim.internal.recursion.InterleavedState;

/** Serves a block of several replications at once. Its sums are the same whole numbers that each station would get. */
public interface Lockstep {

    /** How many replications. */
    int width();

    /** Lays one part of a block from each replication side by side. A block has as many parts as there are lanes. */
    void interleave(long[][] blocks, int part, long[] out);

    /** Serves the block's customers, moves its lists on, and adds to its sums. */
    void serve(InterleavedState block);
}
