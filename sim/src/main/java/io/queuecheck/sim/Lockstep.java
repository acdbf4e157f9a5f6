package io.queuecheck.sim;

import io.queuecheck.model.QueueModel;
import java.util.Arrays;

/** Serves a block of several replications at once. Its sums are the same whole numbers that each station would get. */
interface Lockstep {

    /** The most servers, and the most waiting places. */
    int PLACES = 12;

    /** How many replications. */
    int width();

    /** Lays one part of a block from each replication side by side. A block has as many parts as there are lanes. */
    void interleave(long[][] blocks, int part, long[] out);

    /** Serves the block's customers, moves its lists on, and adds to its sums. */
    void serve(Block block);

    /**
     * What goes in and out. Item i of replication r is at i·width + r. Times count from the start of the block, and the
     * lists ascend, with places that the queue does not have at the end of time.
     */
    final class Block {
        final int width;
        final boolean bounded;

        final long[] gaps;
        final long[] services;

        /** When each server is free. */
        final long[] free;

        /** When the servers were free that the latest admissions took, one for each waiting place. */
        final long[] taken;

        final long[] elapsed;
        final long[] served;

        /** Counted only where there is a capacity. */
        final long[] admissions;

        final long[] delays;

        /** The sum of the waits, which may wrap, and that of their upper halves. */
        final long[] waits;

        final long[] waitsHigh;

        Block(QueueModel queue, int width, int customersInAll) {
            this.width = width;
            bounded = queue.isBounded();

            gaps = new long[customersInAll];
            services = new long[customersInAll];
            free = new long[PLACES * width];
            taken = new long[PLACES * width];
            Arrays.fill(free, Long.MAX_VALUE);
            Arrays.fill(taken, Long.MAX_VALUE);
            elapsed = new long[width];
            served = new long[width];
            admissions = new long[width];
            delays = new long[width];
            waits = new long[width];
            waitsHigh = new long[width];
        }

        void clearSums() {
            for (int lane = 0; lane < width; lane++) {
                elapsed[lane] = 0;
                served[lane] = 0;
                admissions[lane] = 0;
                delays[lane] = 0;
                waits[lane] = 0;
                waitsHigh[lane] = 0;
            }
        }
    }
}
