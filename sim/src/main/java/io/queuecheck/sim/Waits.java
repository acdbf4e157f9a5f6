package io.queuecheck.sim;

import io.queuecheck.sim.internal.totals.WaitHistogram;
import java.io.Serializable;

/**
 * The waits, or the sojourns, of a replication's admitted customers, as a histogram whose bins are at most 0.2% wide.
 */
public final class Waits implements Serializable {
    private static final long serialVersionUID = 2;

    private final WaitHistogram histogram;

    Waits(WaitHistogram histogram) {
        this.histogram = histogram;
    }

    /** The number of edges of the histogram. */
    public static int edges() {
        return WaitHistogram.edges();
    }

    /**
     * The time at an edge, in the queue's unit.
     *
     * @param edge from 0, which is the time 0, to {@link #edges()} − 1
     */
    public double timeAt(int edge) {
        return histogram.timeAt(edge);
    }

    /**
     * The share of waits up to an edge.
     *
     * @param edge from 0 to {@link #edges()} − 1
     */
    public Ratio upTo(int edge) {
        return new Ratio((double) histogram.upTo(edge), (double) histogram.count());
    }
}
