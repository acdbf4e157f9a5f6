package io.queuecheck.compare.estimate;

import java.util.Locale;

/** How a stationary measure is estimated from the replications. {@code toString} gives the name used in scenarios. */
public enum Estimator {
    /** With control variates, wherever they narrow the interval. */
    CONTROLLED,
    /** By the replications' own averages. */
    PLAIN;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
