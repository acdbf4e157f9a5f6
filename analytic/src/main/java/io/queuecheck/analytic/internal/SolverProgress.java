package io.queuecheck.analytic.internal;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;

/** What the long solutions now under way have to say of themselves, for a progress bar. No result depends on it. */
public final class SolverProgress implements AutoCloseable {
    private static final Deque<SolverProgress> OPEN = new ConcurrentLinkedDeque<>();

    /** A solution of fewer multiplications is over before anyone could read of it. */
    private static final double LONG = 1e9;

    private final boolean shown;
    private volatile String stage = "";

    /** Starts a solution of about so many multiplications. */
    public SolverProgress(double products) {
        shown = products > LONG;
        if (shown) {
            OPEN.add(this);
        }
    }

    /** The stage of the oldest solution; empty if there is none. */
    public static String oldest() {
        SolverProgress first = OPEN.peekFirst();
        return first == null ? "" : first.stage;
    }

    /** Says that a stage has begun, such as level 3 of 20. */
    public void at(String what, int number, int of) {
        if (shown) {
            stage = what + " " + number + " of " + of;
        }
    }

    @Override
    public void close() {
        if (shown) {
            OPEN.remove(this);
        }
    }
}
