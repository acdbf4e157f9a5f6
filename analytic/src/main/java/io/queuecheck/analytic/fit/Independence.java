package io.queuecheck.analytic.fit;

import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;

import io.queuecheck.model.Decimals;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks measured times for what every method here assumes: that they are independent, and that their law stays. */
public final class Independence {
    private static final int MIN_VALUES = 100;
    private static final int LAGS = 10;
    private static final int PARTS = 10;
    private static final double MIN_EFFECT = 0.05;
    /** Chi-squared with 9 degrees of freedom exceeds this with a chance of 1e-4. */
    private static final double CHI_SQUARED = 33.72;

    private Independence() {}

    /** What is wrong with the times, which are in the order measured. */
    public static List<String> doubts(double[] times) {
        if (times.length < MIN_VALUES) {
            return List.of(
                    "only " + times.length + " values: the fit is rough, and correlation and drift cannot be checked");
        }
        return Stream.concat(correlation(times).stream(), drift(times).stream()).toList();
    }

    /** Of x/(x + mean), which is bounded, so that a few huge values cannot make or hide a correlation. */
    private static Optional<String> correlation(double[] times) {
        double mean = Arrays.stream(times).average().orElseThrow();
        double centre =
                Arrays.stream(times).map(time -> time / (time + mean)).average().orElseThrow();
        double[] recent = new double[LAGS + 1];
        double[] sums = new double[LAGS + 1];
        for (double time : times) {
            System.arraycopy(recent, 0, recent, 1, LAGS);
            recent[0] = time / (time + mean) - centre;
            for (int lag = 0; lag <= LAGS; lag++) {
                sums[lag] += recent[0] * recent[lag];
            }
        }
        int lag = IntStream.rangeClosed(1, LAGS)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(sums[i])))
                .orElseThrow();
        double correlation = sums[lag] / sums[0];
        return sums[0] > 1e-18 * times.length && Math.abs(correlation) > Math.max(MIN_EFFECT, 4 / sqrt(times.length))
                ? Optional.of("the values are correlated (" + Decimals.text(correlation, 2) + " at lag " + lag
                        + "). Every method assumes independence, so real waits and losses may be far from its answer")
                : Optional.empty();
    }

    private static Optional<String> drift(double[] times) {
        int length = times.length / PARTS;
        double[] means = new double[PARTS];
        double variance = 0;
        for (int part = 0; part < PARTS; part++) {
            double mean = Arrays.stream(times, part * length, (part + 1) * length)
                    .average()
                    .orElseThrow();
            means[part] = mean;
            variance += Arrays.stream(times, part * length, (part + 1) * length)
                            .map(time -> (time - mean) * (time - mean))
                            .sum()
                    / (length - 1)
                    / PARTS;
        }
        DoubleSummaryStatistics all = Arrays.stream(means).summaryStatistics();
        double scatter = Arrays.stream(means)
                        .map(mean -> pow(mean - all.getAverage(), 2))
                        .sum()
                * length;
        return scatter > CHI_SQUARED * variance && all.getMax() - all.getMin() > MIN_EFFECT * all.getAverage()
                ? Optional.of("the rate drifts: the means of tenths of the data run from "
                        + Decimals.text(all.getMin(), 3) + " to " + Decimals.text(all.getMax(), 3)
                        + ". Every method assumes a steady rate, so fit the busiest period alone")
                : Optional.empty();
    }
}
