package io.queuecheck.model;

import static java.lang.StrictMath.log;
import static java.lang.StrictMath.log1p;
import static java.lang.StrictMath.sqrt;

/**
 * The lognormal law, given by the scv and mean of the time itself, not of its logarithm.
 *
 * @param scv the variance over the squared mean, from 1e-6 to 1e6
 * @param mean the mean, in the queue's unit of time; from 1e-100 to 1e100
 */
public record Lognormal(double scv, double mean) implements Distribution {
    /**
     * Checks the scv and the mean.
     *
     * @throws IllegalArgumentException if a parameter is outside its range
     */
    public Lognormal {
        Require.between("scv", scv, 1e-6, 1e6);
        Require.positive("mean", mean);
    }

    /** The mean of the logarithm. */
    public double logMean() {
        return log(mean) - log1p(scv) / 2;
    }

    /** The standard deviation of the logarithm. */
    public double logDeviation() {
        return sqrt(log1p(scv));
    }

    @Override
    public Lognormal withMean(double mean) {
        return new Lognormal(scv, mean);
    }

    @Override
    public String toString() {
        return Notation.of("lognormal", "scv", scv, mean);
    }
}
