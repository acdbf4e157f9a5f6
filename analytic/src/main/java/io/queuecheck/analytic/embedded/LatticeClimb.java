package io.queuecheck.analytic.embedded;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sqrt;

import io.queuecheck.analytic.internal.BeyondLimit;
import io.queuecheck.analytic.numerics.IncompleteGamma;
import io.queuecheck.analytic.numerics.Inverted;
import io.queuecheck.analytic.numerics.Wide;
import io.queuecheck.model.Decimals;
import java.util.Arrays;

/**
 * First passages of the D/M/1 queue. Their distribution functions are staircases, which no Laplace inversion resolves,
 * so the chain is followed from arrival to arrival.
 */
final class LatticeClimb {
    private static final double MAX_PRODUCTS = 3e9;
    private static final double VANISHED = 1e-300;

    private final double arrivals;
    private final double meanDepartures;
    private double products;

    LatticeClimb(double gap, double mu, double time) {
        arrivals = Math.floor(Decimals.tidy(time / gap));
        meanDepartures = mu * gap;
    }

    private record Outcome(double reached, double below) {}

    Inverted reached(int start, int level) {
        return exactly(follow(start, level).reached, level - start > arrivals);
    }

    Inverted notReached(int start, int level) {
        return exactly(follow(start, level).below, false);
    }

    Inverted meanMaximum(int start, int ceiling) {
        double sum = start;
        double term = 1;
        for (int level = start + 1; level <= ceiling && term > 1e-16 * sum; level++) {
            term = follow(start, level).reached;
            sum += term;
        }
        return exactly(sum, arrivals == 0);
    }

    private static Inverted exactly(double value, boolean mayBeZero) {
        return new Inverted(Wide.of(value), Wide.of(mayBeZero ? 0 : VANISHED));
    }

    private Outcome follow(int start, int level) {
        if (level - start > arrivals) {
            return new Outcome(0, 1);
        }
        int width = (int) Math.min(level, meanDepartures + 12 * sqrt(meanDepartures) + 40);
        products += arrivals * level * width;
        BeyondLimit.check(products, MAX_PRODUCTS, "products");
        BeyondLimit.check(level, 1e6, "levels");
        double logMean = log(meanDepartures);
        double[] exactly = new double[width];
        double[] atLeast = new double[width + 1];
        Arrays.setAll(exactly, k -> exp(IncompleteGamma.logPoisson(k, logMean)));
        Arrays.setAll(atLeast, k -> k == 0 ? 1 : exp(IncompleteGamma.logLower(k, logMean)));
        double[] present = new double[level + 1];
        present[start] = 1;
        double reached = 0;
        for (long arrival = 0; arrival < arrivals; arrival++) {
            double[] next = new double[level + 1];
            for (int n = 0; n < level; n++) {
                int most = Math.min(n, width);
                for (int k = 0; k < most; k++) {
                    next[n - k + 1] += present[n] * exactly[k];
                }
                next[n - most + 1] += present[n] * atLeast[most];
            }
            reached += next[level];
            present = next;
        }
        return new Outcome(reached, Arrays.stream(present, 0, level).sum());
    }
}
