package io.queuecheck.model;

/**
 * The Pareto law of the first kind: P(X &gt; x) = (minimum / x)^shape, from the minimum on.
 *
 * @param shape the tail index, above 1 and at most 1000; the variance is infinite up to 2
 * @param mean the mean, in the queue's unit of time; from 1e-100 to 1e100
 */
public record Pareto(double shape, double mean) implements Distribution {
    /**
     * Checks that the mean exists.
     *
     * @throws IllegalArgumentException if a parameter is outside its range
     */
    public Pareto {
        Require.that(shape > 1, "shape must be above 1, or the mean is infinite; it is " + Decimals.text(shape));
        Require.between("shape", shape, 1, 1000);
        Require.positive("mean", mean);
    }

    /** The smallest value taken. */
    public double minimum() {
        return mean * (shape - 1) / shape;
    }

    @Override
    public double scv() {
        return shape > 2 ? 1 / (shape * (shape - 2)) : Double.POSITIVE_INFINITY;
    }

    @Override
    public double tailIndex() {
        return shape;
    }

    @Override
    public Pareto withMean(double mean) {
        return new Pareto(shape, mean);
    }

    @Override
    public String toString() {
        return Notation.of("pareto", "shape", shape, mean);
    }
}
