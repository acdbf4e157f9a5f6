package io.queuecheck.model;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;

import java.util.Optional;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The Weibull law: P(X &gt; x) = exp(−(x / scale)^shape).
 *
 * @param shape from 0.1 to 1000; below 1 the tail is heavier than an exponential one
 * @param mean the mean, in the queue's unit of time; from 1e-100 to 1e100
 */
public record Weibull(double shape, double mean) implements Distribution {
    /**
     * Checks the shape and the mean.
     *
     * @throws IllegalArgumentException if a parameter is outside its range
     */
    public Weibull {
        Require.between("shape", shape, 0.1, 1000);
        Require.positive("mean", mean);
    }

    /** The scale that gives the mean. */
    public double scale() {
        return mean / exp(LogGamma.value(1 + 1 / shape));
    }

    @Override
    public double scv() {
        return expm1(LogGamma.value(1 + 2 / shape) - 2 * LogGamma.value(1 + 1 / shape));
    }

    @Override
    public Weibull withMean(double mean) {
        return new Weibull(shape, mean);
    }

    @Override
    public Optional<PhaseType> phaseType() {
        return shape == 1 ? new Exponential(mean).phaseType() : Optional.empty();
    }

    @Override
    public String toString() {
        return Notation.of("weibull", "shape", shape, mean);
    }
}
