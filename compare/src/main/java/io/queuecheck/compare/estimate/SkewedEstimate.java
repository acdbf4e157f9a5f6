package io.queuecheck.compare.estimate;

import static java.lang.StrictMath.pow;

import io.queuecheck.sim.Ratio;
import java.util.Arrays;
import java.util.List;

/**
 * An estimate whose interval is lengthened on the side of the replications' long tail, by Johnson's (1978) correction
 * of Student's t. A run that has had too few of the long spells is low and looks steady as well.
 *
 * @param skewness that of the estimate, which is the replications' over the root of their number
 */
record SkewedEstimate(Estimate plain, double skewness, boolean probability) implements Estimate {
    /** The estimate from these ratios, with their skewness. */
    static Estimate of(RatioEstimate plain, List<Ratio> ratios) {
        double numerator = ratios.stream().mapToDouble(Ratio::numerator).sum();
        double denominator = ratios.stream().mapToDouble(Ratio::denominator).sum();
        double[] residuals = ratios.stream()
                .mapToDouble(ratio -> ratio.numerator() / numerator - ratio.denominator() / denominator)
                .toArray();
        double skewness =
                Arrays.stream(residuals).map(each -> each * each * each).sum()
                        / pow(Arrays.stream(residuals).map(each -> each * each).sum(), 1.5);
        return Double.isFinite(skewness) && plain.error() > 0
                ? new SkewedEstimate(plain, skewness, plain.probability())
                : plain;
    }

    @Override
    public double value() {
        return plain.value();
    }

    @Override
    public Interval interval(double alpha) {
        Interval interval = plain.interval(alpha);
        double z = Quantiles.normal(alpha);
        double more = skewness / 6 * (2 * z + 1 / z);
        double high = interval.high() + Math.max(0, more) * (interval.high() - value());
        return new Interval(
                Math.max(0, interval.low() + Math.min(0, more) * (value() - interval.low())),
                probability ? Math.min(1, high) : high);
    }

    @Override
    public Interval cautiousInterval(double alpha) {
        Interval cautious = plain.cautiousInterval(alpha);
        Interval own = interval(alpha);
        return new Interval(Math.min(cautious.low(), own.low()), Math.max(cautious.high(), own.high()));
    }
}
