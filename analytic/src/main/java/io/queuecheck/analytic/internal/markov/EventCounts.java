package io.queuecheck.analytic.internal.markov;

import static java.lang.StrictMath.exp;

import io.queuecheck.analytic.internal.BeyondLimit;
import io.queuecheck.analytic.laws.Law;
import io.queuecheck.model.Distribution;
import java.util.ArrayList;
import java.util.List;

/**
 * The law of the number K of Poisson events within a time, as far as it is asked for. Each value keeps its digits, and
 * costs one quadrature at most: it is a difference of two tails wherever that does not cancel.
 */
public final class EventCounts {
    private static final int MAX_COUNT = 30_000;

    private final Law.Counts counts;
    private final double mean;
    private final List<Double> tails = new ArrayList<>();
    private final List<Double> chances = new ArrayList<>();

    /** For events at the rate, within a time of the law. */
    public EventCounts(Distribution time, double rate) {
        counts = Law.of(time).counts(rate);
        mean = rate * time.mean();
    }

    /** P(K &gt; k). */
    public double beyond(int k) {
        BeyondLimit.check(k, MAX_COUNT, "count probabilities");
        while (tails.size() <= k) {
            tails.add(exp(counts.logTail(tails.size())));
        }
        return tails.get(k);
    }

    /** P(K = k). */
    public double exactly(int k) {
        for (int next = chances.size(); next <= k; next++) {
            double before = next == 0 ? 1 : beyond(next - 1);
            double difference = before - beyond(next);
            chances.add(difference > 1e-3 * before || before == 0 ? difference : exp(counts.logExactly(next)));
        }
        return chances.get(k);
    }

    /** E[(K − k)⁺]. */
    public double excess(int k) {
        return k == 0 ? mean : exp(counts.logExcess(k));
    }
}
