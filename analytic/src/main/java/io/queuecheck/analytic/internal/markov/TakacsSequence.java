package io.queuecheck.analytic.internal.markov;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;

import io.queuecheck.analytic.internal.BeyondLimit;
import io.queuecheck.analytic.laws.Law;
import io.queuecheck.analytic.numerics.Wide;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The sequence behind M/G/1/N and GI/M/1/N: Takács's Q_n, the b_n of Cooper and Tilt (1976) and of Brun and Garcia
 * (2000), and its differences d_n.
 *
 * <p>The printed recursions subtract, and lose every digit. This one, π₀·d_n = r_(n−1) + Σ r_k·d_(n−k) with r_k the
 * tail of the count in one time, has only positive terms. It is run on d_n·z^n, with z chosen so that the weights
 * r_k·z^k/π₀ sum to 1. Nothing then overflows or underflows, and weights below 1e-20 can be dropped, which makes the
 * cost linear in n unless the law has a heavy tail.
 */
public final class TakacsSequence {
    private static final double MAX_TERMS = 1e7;
    private static final double MAX_WEIGHTS = 40_000;
    private static final double MAX_PRODUCTS = 1e10;
    private static final double LOG_NEGLIGIBLE = -46;

    private final Law.Counts counts;
    private final double logNone;
    private final double[] tilted;
    private final int last;
    private double[] logTails = new double[0];
    private double logTilt;

    /** Terms 0 to {@code last}. */
    public TakacsSequence(Law.Counts counts, int last) {
        BeyondLimit.check(last, MAX_TERMS, "terms");
        this.counts = counts;
        this.last = last;
        logNone = counts.logNone();
        int needed = last + 1;
        for (int length = Math.min(needed, 32); ; length = Math.min(needed, 2 * length)) {
            BeyondLimit.check(length, MAX_WEIGHTS, "count probabilities");
            BeyondLimit.check((double) length * last, MAX_PRODUCTS, "products");
            extendTails(length);
            logTilt = tilt();
            if (length == needed || restIsNegligible(needed)) {
                break;
            }
        }
        tilted = convolve();
    }

    private void extendTails(int lastIndex) {
        int known = logTails.length;
        logTails = Arrays.copyOf(logTails, lastIndex + 1);
        for (int k = known; k <= lastIndex; k++) {
            logTails[k] = counts.logTail(k);
        }
    }

    /** Newton's method from above on a convex function. Any z gives the same d_n, so it need not be exact. */
    private double tilt() {
        double u = IntStream.range(1, logTails.length)
                .mapToDouble(k -> (logNone - logTails[k]) / k)
                .min()
                .orElseThrow();
        for (int round = 0; round < 100; round++) {
            double sum = 0;
            double slope = 0;
            for (int k = 1; k < logTails.length; k++) {
                double weight = exp(logTails[k] - logNone + k * u);
                sum += weight;
                slope += k * weight;
            }
            u -= log(sum) * sum / slope;
            if (Math.abs(sum - 1) < 1e-12) {
                break;
            }
        }
        return u;
    }

    /** A heavy tail can rise again under the tilt, so the weights are probed all the way out. */
    private boolean restIsNegligible(int end) {
        for (int k = logTails.length - 1; ; k = Math.min(end, 2 * k)) {
            if (counts.logTail(k) - logNone + k * logTilt + log(k) > LOG_NEGLIGIBLE) {
                return false;
            }
            if (k == end) {
                return true;
            }
        }
    }

    private double[] convolve() {
        double[] weights = new double[logTails.length];
        Arrays.setAll(weights, k -> exp(logTails[k] - logNone + k * logTilt));
        int width = weights.length - 1;
        double[] d = new double[last + 1];
        d[0] = 1;
        for (int n = 1; n <= last; n++) {
            double sum = n - 1 <= width ? exp(logTails[n - 1] - logNone + n * logTilt) : 0;
            for (int k = Math.min(n - 1, width); k >= 1; k--) {
                sum += weights[k] * d[n - k];
            }
            d[n] = sum;
        }
        return d;
    }

    /** The number of tails that matter, out to the last term. */
    public int width() {
        return logTails.length;
    }

    /** d_n, in units of {@link #unit()}. The unit is the scale of the largest terms, so their ratios are exact. */
    public Wide difference(int n) {
        return Wide.exp(-logTilt * (logTilt < 0 ? n - last : n)).times(tilted[n]);
    }

    public Wide unit() {
        return Wide.exp(logTilt < 0 ? -logTilt * last : 0);
    }

    /** The sum of weight(n)·d_n for n from {@code from} to {@code to}, in units of {@link #unit()}. */
    public Wide sum(int from, int to, IntToDoubleFunction weight) {
        if (from > to) {
            return Wide.ZERO;
        }
        // Horner's rule from the light end.
        double ratio = exp(-Math.abs(logTilt));
        boolean rising = logTilt < 0;
        double sum = 0;
        for (int i = 0; i <= to - from; i++) {
            int n = rising ? from + i : to - i;
            sum = sum * ratio + weight.applyAsDouble(n) * tilted[n];
        }
        return Wide.exp(-logTilt * (rising ? to - last : from)).times(sum);
    }

    /** b_n, in units of {@link #unit()}. */
    public Wide cumulative(int n) {
        return sum(0, n, j -> 1);
    }

    /**
     * The sum over j ≤ last of d_j·E[(K − (room − max(j, 1)))⁺], in units of {@link #unit()}: how many a time begun in
     * state j turns away in M/G/1/N, and how long it leaves the server idle in GI/M/1/N.
     */
    public Wide overshoot(int room) {
        int top = Math.min(room - 1, logTails.length - 1);
        Wide excess = Wide.exp(counts.logExcess(top + 1));
        Wide sum = Wide.ZERO;
        for (int k = top; k >= room - Math.max(last, 1); k--) {
            excess = excess.plus(Wide.exp(logTails[k]));
            int j = room - k;
            Wide weight = j <= last ? difference(j) : Wide.ZERO;
            sum = sum.plus(excess.times(j == 1 ? weight.plus(difference(0)) : weight));
        }
        return sum;
    }
}
