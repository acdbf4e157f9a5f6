package io.queuecheck.analytic.embedded;

import static java.lang.StrictMath.exp;

import io.queuecheck.analytic.internal.BeyondLimit;
import io.queuecheck.analytic.laws.Law;
import io.queuecheck.analytic.numerics.Wide;
import io.queuecheck.model.Distribution;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Kimura, Ohno and Mine (1979, I), Proposition 2. A climb is a sum of independent steps, each from j present just after
 * an arrival to j + 1. A step is one interarrival time and, for each of the K departures within it, one step again.
 */
final class Gim1Moments {
    private static final double MAX_PRODUCTS = 3e8;

    private final Distribution arrival;
    private final double mu;
    private final int level;
    private final Gap gap;
    private final Wide[] means;

    Gim1Moments(Distribution arrival, double mu, int level) {
        BeyondLimit.check(level, 1e7, "levels");
        this.arrival = arrival;
        this.mu = mu;
        this.level = level;
        gap = new Gap(arrival);
        means = new Wide[level];
        for (int j = 0; j < level; j++) {
            means[j] = j == 0
                    ? Wide.ZERO
                    : gap.repeated(means, j, 1).plus(arrival.mean()).over(gap.none);
        }
    }

    Wide mean(Distribution first, int start) {
        return sumAbove(means, start).plus(gap(first).repeated(means, start, 0)).plus(first.mean());
    }

    Wide variance(Distribution first, int start) {
        Wide[] variances = new Wide[level];
        for (int j = 0; j < level; j++) {
            variances[j] = j == 0
                    ? Wide.ZERO
                    : gap.repeated(variances, j, 1).plus(gap.spread(j)).over(gap.none);
        }
        Gap initial = gap(first);
        return sumAbove(variances, start)
                .plus(initial.repeated(variances, start, 0))
                .plus(initial.spread(start));
    }

    private Gap gap(Distribution first) {
        return first.equals(arrival) ? gap : new Gap(first);
    }

    private static Wide sumAbove(Wide[] steps, int start) {
        return Arrays.stream(steps, start + 1, steps.length).reduce(Wide.ZERO, Wide::plus);
    }

    /** One interarrival time A, and the tails r_i = P(K &gt; i) for as long as they matter. */
    private final class Gap {
        private final Distribution law;
        private final Wide none;
        private final double[] tails;
        private final double[] timeBeyond;

        Gap(Distribution law) {
            this.law = law;
            Law.Counts counts = Law.of(law).counts(mu);
            none = Wide.exp(counts.logNone());
            DoubleStream.Builder kept = DoubleStream.builder();
            double tail = 1;
            for (int i = 0; i <= level && tail > 1e-25; i++) {
                BeyondLimit.check((double) i * level, MAX_PRODUCTS, "products");
                tail = exp(counts.logTail(i));
                kept.add(tail);
            }
            tails = kept.build().toArray();
            // E[A; K > i] = E[K; K > i + 1] / μ.
            timeBeyond = new double[tails.length - 1];
            double excess = exp(counts.logExcess(tails.length));
            for (int i = timeBeyond.length - 1; i >= 0; i--) {
                timeBeyond[i] = ((i + 2) * tails[i + 1] + excess) / mu;
                excess += tails[i + 1];
            }
        }

        /** The sum over i from {@code from} of r_i·steps[j − i]: the steps that departures undo. */
        Wide repeated(Wide[] steps, int j, int from) {
            Wide sum = Wide.ZERO;
            for (int i = Math.min(j, tails.length) - 1; i >= from; i--) {
                sum = sum.plus(steps[j - i].times(tails[i]));
            }
            return sum;
        }

        /** The variance of A plus the mean time of the steps undone from level j. */
        Wide spread(int j) {
            // With X_i the indicator of K > i: Var X_i = r_i·P(K ≤ i), and Cov(X_h, X_i) = r_i·P(K ≤ h) for h < i.
            Wide undone = Wide.ZERO;
            Wide variance = Wide.of(law.mean()).times(law.mean() * law.scv());
            for (int i = 0; i < Math.min(j, timeBeyond.length); i++) {
                Wide step = means[j - i];
                Wide held = step.times(i == 0 ? none : Wide.of(Math.max(0, 1 - tails[i])));
                variance = variance.plus(
                        step.times(undone.times(2).plus(held).times(tails[i]).plus(2 * covariance(i))));
                undone = undone.plus(held);
            }
            return variance;
        }

        /** Cov(A, X_i). */
        private double covariance(int i) {
            return timeBeyond[i] - law.mean() * tails[i];
        }
    }
}
