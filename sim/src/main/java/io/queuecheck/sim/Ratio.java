package io.queuecheck.sim;

import java.io.Serializable;

/**
 * What one replication adds to an estimate. The estimate is the sum of the numerators over the sum of the denominators,
 * which avoids the bias of averaging ratios.
 *
 * @param numerator such as the customers refused
 * @param denominator such as the customers who arrived
 */
public record Ratio(double numerator, double denominator) implements Serializable {
    /** The replication's own estimate. */
    public double value() {
        return numerator / denominator;
    }
}
