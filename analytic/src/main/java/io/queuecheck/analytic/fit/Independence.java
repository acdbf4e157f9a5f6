package io.queuecheck.analytic.fit;

import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;

import io.queuecheck.analytic.internal.traffic.ArrivalRates;
import io.queuecheck.analytic.internal.traffic.Scale;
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
    /** The fewest values that can be checked. */
    public static final int MIN_VALUES = 100;

    private static final int LAGS = 10;
    private static final int PARTS = 10;
    private static final double MIN_EFFECT = 0.05;

    /** Dependence that moves the index of dispersion by less than this barely moves a queue. */
    private static final double MIN_CHANGE = 0.05;

    /** A regular clock with jitter has gaps that alternate, and an scv up to about this. */
    private static final double MAX_JITTER = 0.2;

    private static final double MIN_FACTOR = 1.3;
    /** Chi-squared with 9 degrees of freedom exceeds this with a chance of 1e-4. */
    private static final double CHI_SQUARED = 33.72;

    private Independence() {}

    /** What is wrong with the times, which are in the order measured. */
    public static List<String> doubts(double[] times) {
        return doubts(times, false);
    }

    /**
     * The same for times that may be the gaps between timestamps, in seconds. Their rate is then checked for cycles
     * too, and gaps of 0 count as batches.
     */
    public static List<String> doubts(double[] measured, boolean timestamps) {
        double[] times = timestamps ? withoutZeros(measured) : measured;
        if (times.length < MIN_VALUES) {
            return List.of(
                    "only " + times.length + " values: the fit is rough, and correlation and drift cannot be checked");
        }
        List<Scale> scales = Scale.all(times.length, i -> times[i], i -> 0);
        Optional<String> slow = (timestamps ? cycle(measured) : Optional.<String>empty()).or(() -> drift(times));
        Optional<String> fast = correlation(times, scales.get(0).gaps());
        return Stream.of(fast.isEmpty() && slow.isEmpty() ? clustering(scales) : fast, slow)
                .flatMap(Optional::stream)
                .toList();
    }

    /** The positive times, in the same array if they are all. A stream would need twice the memory. */
    public static double[] withoutZeros(double[] times) {
        int count = (int) Arrays.stream(times).filter(time -> time > 0).count();
        if (count == times.length) {
            return times;
        }
        double[] positive = new double[count];
        int next = 0;
        for (double time : times) {
            if (time > 0) {
                positive[next++] = time;
            }
        }
        return positive;
    }

    private static Optional<String> cycle(double[] gaps) {
        return new ArrivalRates(gaps.length, i -> gaps[i])
                .cycle()
                .map(cycle -> "the rate follows " + cycle.name() + ", by about +/-"
                        + Math.round(100 * Math.min(1, cycle.amplitude()))
                        + "%, which no law of independent times has");
    }

    /** Correlations that are each too faint to see add up over many values. */
    private static Optional<String> clustering(List<Scale> scales) {
        double scv = scales.get(0).gaps();
        return scales.stream()
                .filter(scale -> scale.gaps() > Math.max(MIN_FACTOR * scv, scv + MIN_CHANGE)
                        && scale.isBeyondChance(scale.gaps() / scv))
                .max(Comparator.comparingDouble(Scale::gaps))
                .map(scale -> "the values are correlated over long stretches: sums of " + scale.customers() + " have "
                        + Decimals.text(scale.gaps() / scv, 2)
                        + " times the variance that independent times would give");
    }

    /** Of x/(x + mean), which is bounded, so that a few huge values cannot make or hide a correlation. */
    private static Optional<String> correlation(double[] times, double scv) {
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
        boolean matters = correlation > 0 ? 2 * correlation * scv > MIN_CHANGE / 2 : scv > MAX_JITTER;
        return matters && Math.abs(correlation) > Math.max(MIN_EFFECT, 4 / sqrt(times.length))
                ? Optional.of("the values are correlated (" + Decimals.text(correlation, 2) + " at lag " + lag
                        + "). A law of independent times may give waits and losses far from the real ones")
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
                        + ". A law of independent times has a steady rate")
                : Optional.empty();
    }
}
