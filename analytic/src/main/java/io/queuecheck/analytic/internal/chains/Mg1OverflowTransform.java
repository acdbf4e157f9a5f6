package io.queuecheck.analytic.internal.chains;

import io.queuecheck.analytic.laws.Law;
import io.queuecheck.analytic.numerics.Inverted;
import io.queuecheck.analytic.numerics.LaplaceInversion;
import io.queuecheck.model.Answer;
import io.queuecheck.model.QueueModel;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.numbers.complex.Complex;

/**
 * The distribution of the overflow time of M/G/1/N, by the elimination of {@link Mg1Overflow} with discounted chances.
 */
final class Mg1OverflowTransform {
    /** The chance that one service overflows is a difference, good to about this. */
    private static final double ROUNDING = 1e-14;

    private final QueueModel queue;
    private final Law law;

    Mg1OverflowTransform(QueueModel queue) {
        this.queue = queue;
        law = Law.of(queue.service());
    }

    Answer reachedBy(int start, double time) {
        // With a constant or measured service the function has corners, near which the series settle too slowly.
        Inverted chance = LaplaceInversion.invertWithin(
                s -> transform(s, start).divide(s).log(),
                time,
                LaplaceInversion.rippleFrequency(
                        queue.service().mean(), queue.service().scv() + 0.05, time));
        return chance.requireWithin(1e-7, ROUNDING * (1 + time * queue.lambda()))
                .probability();
    }

    private Complex transform(Complex s, int start) {
        int capacity = queue.capacity();
        Law.Discounted counts = law.discounted(s, queue.lambda(), capacity);
        List<Complex> tails = counts.tails();
        IntFunction<Complex> tail = k -> k < tails.size() ? tails.get(k) : Complex.ZERO;
        IntFunction<Complex> exactly =
                j -> j == 0 ? counts.none() : tail.apply(j - 1).subtract(tail.apply(j));
        Complex complement = law.complement(s);
        Complex nextArrival = Complex.ONE.divide(s.divide(queue.lambda()).add(1));
        Complex[] down = new Complex[capacity + 1];
        Complex[] lost = new Complex[capacity + 1];
        Complex[] overflowed = new Complex[capacity + 1];
        Complex within = Complex.ONE;
        for (int n = capacity; n >= 1; n--) {
            int free = capacity - n;
            // E[e^(−sτ); τ < S], with τ the time of the arrival that finds no place.
            within = within.subtract(exactly.apply(free)).multiply(nextArrival);
            Complex leak = complement.add(tail.apply(free));
            Complex sum = within;
            Complex leaks = Complex.ZERO;
            Complex overflows = Complex.ZERO;
            for (int j = 2; j <= Math.min(free, tails.size()); j++) {
                leaks = lost[n + j - 1].add(down[n + j - 1].multiply(leaks));
                overflows = overflowed[n + j - 1].add(down[n + j - 1].multiply(overflows));
                leak = leak.add(exactly.apply(j).multiply(leaks));
                sum = sum.add(exactly.apply(j).multiply(overflows));
            }
            Complex pivot = leak.add(counts.none());
            down[n] = counts.none().divide(pivot);
            lost[n] = leak.divide(pivot);
            overflowed[n] = sum.divide(pivot);
        }
        Complex value = overflowed[1].divide(s.divide(queue.lambda()).add(lost[1]));
        for (int n = 1; n <= start; n++) {
            value = overflowed[n].add(down[n].multiply(value));
        }
        return value;
    }
}
