package io.queuecheck.model.internal;

import static java.lang.StrictMath.log10;

import java.math.BigDecimal;
import java.util.Arrays;

/**
 * Finds the lattice on which times lie: the longest step of which each is a whole multiple. Times are given as doubles,
 * which miss most decimals, so 0.1 and 0.3 have the step 0.1 here although the doubles themselves do not.
 */
public final class Lattice {
    /** Times that differ by no more than this share of themselves are the same time, rounded differently. */
    public static final double ROUNDING = 1e-14;

    private static final int DECIMAL_DIGITS = 13;
    private static final double MAX_MULTIPLE = 1e12;

    private Lattice() {}

    /**
     * The longest common step.
     *
     * @param sorted times in ascending order, of which the last is positive
     * @return the step, or 0 if the longest time would be over about 1e12 steps
     */
    public static double step(double... sorted) {
        return Math.max(decimalStep(sorted), fractionalStep(sorted));
    }

    /** Whether the number is a whole one, up to rounding. */
    public static boolean isWhole(double number) {
        return Math.abs(number - Math.rint(number)) <= ROUNDING * number;
    }

    /** The greatest common divisor of times that are short decimals, as those in a log are. */
    private static double decimalStep(double[] sorted) {
        int exponent = (int) Math.floor(log10(sorted[sorted.length - 1])) + 1 - DECIMAL_DIGITS;
        double unit = BigDecimal.ONE.scaleByPowerOfTen(exponent).doubleValue();
        long divisor = 0;
        for (double time : sorted) {
            if (!isWhole(time / unit)) {
                return 0;
            }
            for (long rest = Math.round(time / unit); rest > 0; ) {
                long smaller = divisor % rest;
                divisor = rest;
                rest = smaller;
            }
        }
        return BigDecimal.valueOf(divisor).scaleByPowerOfTen(exponent).doubleValue();
    }

    /** For times such as seconds given in minutes, or decimals that a load has rescaled. */
    private static double fractionalStep(double[] sorted) {
        double shortest =
                Arrays.stream(sorted).filter(time -> time > 0).findFirst().orElseThrow();
        double parts = 1;
        for (double time : sorted) {
            parts *= denominator(time / shortest * parts);
            if (!(sorted[sorted.length - 1] / shortest * parts <= MAX_MULTIPLE)) {
                return 0;
            }
        }
        return shortest / parts;
    }

    /** The least factor that makes the ratio whole, from its continued fraction; infinite if there is none in reach. */
    private static double denominator(double ratio) {
        double rest = ratio;
        double before = 0;
        for (double denominator = 1; ratio * denominator <= MAX_MULTIPLE; ) {
            if (isWhole(ratio * denominator)) {
                return denominator;
            }
            rest = 1 / (rest - Math.floor(rest));
            double next = Math.floor(rest) * denominator + before;
            before = denominator;
            denominator = next;
        }
        return Double.POSITIVE_INFINITY;
    }
}
