package io.queuecheck.compare.estimate;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;

import io.queuecheck.sim.Ratio;
import java.util.List;
import java.util.Optional;

/**
 * A ratio of sums over independent replications, with a Student-t interval from the residuals.
 *
 * @param value the estimate
 * @param error its standard error
 * @param degrees the degrees of freedom
 * @param unseen the share of the run that one episode takes: what a kind of episode that never occurred could add
 * @param scale the most that the measure can be during such an episode
 * @param probability whether the value is at most 1
 */
record RatioEstimate(double value, double error, int degrees, double unseen, double scale, boolean probability)
        implements Estimate {
    /** Below this many effective events the estimate is skewed like a count, and gets a gamma interval. */
    private static final double FEW_EVENTS = 400;

    /** The estimate, unless every denominator is 0. */
    static Optional<RatioEstimate> of(List<Ratio> ratios, double unseen, double scale, boolean probability) {
        double numerator = 0;
        double denominator = 0;
        for (Ratio ratio : ratios) {
            numerator += ratio.numerator();
            denominator += ratio.denominator();
        }
        double value = numerator / denominator;
        if (!Double.isFinite(value)) {
            return Optional.empty();
        }
        // Relative to the sums, since the squares of values near 1e-200 would vanish.
        double squares = 0;
        for (Ratio ratio : value == 0 ? List.<Ratio>of() : ratios) {
            double residual = ratio.numerator() / numerator - ratio.denominator() / denominator;
            squares += residual * residual;
        }
        int count = ratios.size();
        double error = value * sqrt(squares * count / (count - 1));
        return Optional.of(new RatioEstimate(
                probability ? Math.min(1, value) : value, error, count - 1, unseen, scale, probability));
    }

    @Override
    public Interval interval(double alpha) {
        return atLeastUnseen(events() >= 0.9 && events() < FEW_EVENTS ? gamma(alpha) : student(alpha), alpha);
    }

    @Override
    public Interval cautiousInterval(double alpha) {
        Interval plain = student(alpha);
        if (!(events() >= 0.9 && Double.isFinite(events()))) {
            return atLeastUnseen(plain, alpha);
        }
        // A run that missed the rare large values is low and looks steady as well: allow for that on the log scale.
        double far = Math.max(
                distance() * exp(plain.halfWidth() / distance()),
                distance() + 2 * gamma(alpha).halfWidth() - plain.halfWidth());
        return atLeastUnseen(
                isMirrored() ? new Interval(1 - far, plain.high()) : new Interval(plain.low(), far), alpha);
    }

    private boolean isMirrored() {
        return probability && value > 0.5;
    }

    private double distance() {
        return isMirrored() ? 1 - value : value;
    }

    /** The size of a Poisson count with the same relative error. */
    double events() {
        return pow(distance() / error, 2);
    }

    private Interval student(double alpha) {
        double half = Quantiles.student(degrees, alpha) * error;
        return new Interval(value - half, value + half);
    }

    /** The interval of a Poisson count of the same relative error, by Wilson and Hilferty's cube. */
    private Interval gamma(double alpha) {
        double z = Quantiles.normal(alpha);
        double k = events() * pow(z / Quantiles.student(degrees, alpha), 2);
        double near = distance() * pow(Math.max(0, 1 - 1 / (9 * k) - z / (3 * sqrt(k))), 3);
        double far = distance() * (k + 1) / k * pow(1 - 1 / (9 * (k + 1)) + z / (3 * sqrt(k + 1)), 3);
        return isMirrored() ? new Interval(1 - far, 1 - near) : new Interval(near, far);
    }

    private Interval atLeastUnseen(Interval interval, double alpha) {
        double margin = Math.min(1, -log(alpha / 2) * unseen) * (value == 0 ? scale : value);
        double high = Math.max(interval.high(), value + margin);
        return new Interval(
                Math.max(0, Math.min(interval.low(), value - margin)), probability ? Math.min(1, high) : high);
    }
}
