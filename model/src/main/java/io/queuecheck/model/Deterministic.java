package io.queuecheck.model;

/**
 * A constant time.
 *
 * @param mean the mean, in the queue's unit of time; from 1e-100 to 1e100
 */
public record Deterministic(double mean) implements Distribution {
    /**
     * Checks that the time is positive.
     *
     * @throws IllegalArgumentException if a parameter is outside its range
     */
    public Deterministic {
        Require.positive("mean", mean);
    }

    @Override
    public double scv() {
        return 0;
    }

    @Override
    public Deterministic withMean(double mean) {
        return new Deterministic(mean);
    }

    @Override
    public String toString() {
        return mean == 1 ? "D" : "deterministic(mean=" + Decimals.text(mean) + ")";
    }
}
