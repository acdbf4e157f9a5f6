package io.queuecheck.analytic.numerics;

import static java.lang.StrictMath.pow;

import io.queuecheck.model.Answer;
import io.queuecheck.model.Decimals;

/** A number with a double's digits and a far wider range, so that a loss of 1e-5000 keeps its size. */
public final class Wide {
    /** The number 0. */
    public static final Wide ZERO = new Wide(0, 0);

    /** The number 1. */
    public static final Wide ONE = new Wide(1, 0);

    private static final double LN2 = 0.6931471805599453;
    private static final double LN2_REST = 2.3190468138462996e-17;
    private static final double MAX_LOG = 1e15;

    private final double mantissa;
    private final long exponent;

    private Wide(double mantissa, long exponent) {
        this.mantissa = mantissa;
        this.exponent = exponent;
    }

    /** The finite value. */
    public static Wide of(double value) {
        return of(value, 0);
    }

    /** value·2^exponent. */
    public static Wide of(double value, long exponent) {
        if (!Double.isFinite(value)) {
            throw new ArithmeticException("an intermediate result is " + value);
        }
        int shift = Math.getExponent(value);
        return value == 0 ? ZERO : new Wide(Math.scalb(value, -shift), exponent + shift);
    }

    /** e to the power. */
    public static Wide exp(double power) {
        if (Math.abs(power) < 700) {
            return of(StrictMath.exp(power));
        }
        if (power == Double.NEGATIVE_INFINITY) {
            return ZERO;
        }
        double bounded = Math.max(-MAX_LOG, Math.min(MAX_LOG, power));
        double twos = Math.rint(bounded / LN2);
        return of(StrictMath.exp(Math.fma(-twos, LN2, bounded) - twos * LN2_REST), (long) twos);
    }

    /** The sum. */
    public Wide plus(Wide other) {
        if (mantissa == 0 || other.mantissa == 0) {
            return mantissa == 0 ? other : this;
        }
        long top = Math.max(exponent, other.exponent);
        return of(scaled(top) + other.scaled(top), top);
    }

    /** The sum. */
    public Wide plus(double other) {
        return plus(of(other));
    }

    /** The difference. */
    public Wide minus(Wide other) {
        return plus(other.times(-1));
    }

    /** The product. */
    public Wide times(Wide other) {
        return of(mantissa * other.mantissa, exponent + other.exponent);
    }

    /** The product. */
    public Wide times(double other) {
        return times(of(other));
    }

    /** The quotient. */
    public Wide over(Wide other) {
        return of(mantissa / other.mantissa, exponent - other.exponent);
    }

    /** The quotient. */
    public Wide over(double other) {
        return over(of(other));
    }

    /** Whether the value is exactly 0. */
    public boolean isZero() {
        return mantissa == 0;
    }

    /** The natural logarithm. */
    public double log() {
        return Math.abs(exponent) < 1000 ? StrictMath.log(toDouble()) : StrictMath.log(mantissa) + exponent * LN2;
    }

    /** The nearest double, which may be 0 or infinite. */
    public double toDouble() {
        return scaled(0);
    }

    private double scaled(long unit) {
        return Math.scalb(mantissa, (int) Math.max(-4000, Math.min(4000, exponent - unit)));
    }

    /** The value as an answer, which says so if the value is beyond the range of a double. */
    public Answer answer() {
        double value = toDouble();
        if (Double.isInfinite(value)) {
            return new Answer.NotApplicable("about " + this + ", beyond the range of a double");
        }
        if (mantissa != 0 && Math.abs(value) < Double.MIN_NORMAL) {
            return new Answer.Negligible(Double.MIN_NORMAL, "about " + this + ", below the range of a double");
        }
        return Answer.of(value);
    }

    /** Three significant digits. */
    @Override
    public String toString() {
        if (Math.abs(exponent) < 1000) {
            return Decimals.text(toDouble(), 3);
        }
        double decimal = StrictMath.log10(Math.abs(mantissa)) + exponent * StrictMath.log10(2);
        double whole = Math.floor(decimal);
        return Decimals.text(Math.signum(mantissa) * pow(10, decimal - whole), 3) + "e" + (long) whole;
    }
}
