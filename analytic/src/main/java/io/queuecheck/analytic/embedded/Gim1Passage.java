package io.queuecheck.analytic.embedded;

import io.queuecheck.analytic.internal.BeyondLimit;
import io.queuecheck.analytic.internal.Passage;
import io.queuecheck.analytic.laws.Law;
import io.queuecheck.analytic.numerics.Inverted;
import io.queuecheck.analytic.numerics.LaplaceInversion;
import io.queuecheck.analytic.numerics.NearZero;
import io.queuecheck.analytic.numerics.Wide;
import io.queuecheck.model.Deterministic;
import io.queuecheck.model.Distribution;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/**
 * The exact first-passage time of the GI/M/1 queue: Kimura, Ohno and Mine (1979, I), Propositions 1 and 2. An arrival
 * adds one customer at most, so their linear systems are solved level by level.
 */
public final class Gim1Passage implements Passage {
    private static final double MAX_PRODUCTS = 5e7;
    private static final int MAX_LEVELS = 1_000_000;

    private final Distribution arrival;
    private final Distribution first;
    private final Law law;
    private final Law firstLaw;
    private final double mu;

    private Gim1Passage(Distribution arrival, Distribution first, double mu) {
        if (!(mu > 0 && Double.isFinite(mu))) {
            throw new IllegalArgumentException("the service rate must be positive and finite");
        }
        this.arrival = arrival;
        this.first = first;
        this.mu = mu;
        law = Law.of(arrival);
        firstLaw = first.equals(arrival) ? law : Law.of(first);
    }

    /** The queue with the given service rate, in which a fresh interarrival time starts at time 0. */
    public static Gim1Passage of(Distribution arrival, double mu) {
        return new Gim1Passage(arrival, arrival, mu);
    }

    /** The same queue with a law of its own, A₀, for the time until the first arrival. */
    public Gim1Passage withFirstArrival(Distribution first) {
        return new Gim1Passage(arrival, first, mu);
    }

    /** Equations 6.17 and 6.19. */
    @Override
    public Wide mean(int start, int level) {
        return new Gim1Moments(arrival, mu, level).mean(first, start);
    }

    /** Equations 6.18 and 6.20. Both laws must have a finite variance. */
    @Override
    public Wide variance(int start, int level) {
        return new Gim1Moments(arrival, mu, level).variance(first, start);
    }

    /** Proposition 1. */
    @Override
    public Complex logTransform(Complex s, int start, int level) {
        Climb climb = new Climb(s, level);
        Complex logStart = climb.logStart(start);
        Complex logClimb = Complex.ZERO;
        for (int j = start + 1; j < level; j++) {
            logClimb = logClimb.add(climb.logStep(j));
        }
        return logStart.subtract(logClimb);
    }

    /** Equation 6.22. */
    @Override
    public Inverted meanMaximum(int start, int ceiling, double time) {
        if (isLattice()) {
            return new LatticeClimb(arrival.mean(), mu, time).meanMaximum(start, ceiling);
        }
        return LaplaceInversion.invert(s -> logSum(s, start, ceiling).subtract(s.log()), time, ripple(time))
                .plus(start);
    }

    private Complex logSum(Complex s, int start, int ceiling) {
        for (long limit = start + 128L; ; limit *= 4) {
            int top = (int) Math.min(ceiling, limit);
            Climb climb = new Climb(s, top);
            Complex term = Complex.ONE;
            Complex sum = term;
            for (int j = start + 1; j < top && term.abs() > 1e-19; j++) {
                term = term.divide(climb.logStep(j).exp());
                sum = sum.add(term);
            }
            if (top == ceiling || term.abs() <= 1e-19) {
                return sum.log().add(climb.logStart(start));
            }
        }
    }

    @Override
    public Inverted reachedBy(int start, int level, double time) {
        return isLattice()
                ? new LatticeClimb(arrival.mean(), mu, time).reached(start, level)
                : Passage.super.reachedBy(start, level, time);
    }

    @Override
    public Inverted notReachedBy(int start, int level, double time) {
        return isLattice()
                ? new LatticeClimb(arrival.mean(), mu, time).notReached(start, level)
                : Passage.super.notReachedBy(start, level, time);
    }

    private boolean isLattice() {
        return arrival instanceof Deterministic && first.equals(arrival);
    }

    @Override
    public double ripple(double time) {
        return LaplaceInversion.rippleFrequency(arrival.mean(), arrival.scv(), time);
    }

    /**
     * With h_j the transform from j present just after an arrival, and D_j = h_(j+1) − h_j, equation 6.13 becomes
     * α₀·D_j = (1 − A*(s))·h_j + Σ ᾱ_i·D_(j−i). The differences are kept in units of the latest h.
     */
    private final class Climb {
        private final Complex s;
        private final Law.Discounted counts;
        private final Complex complement;
        private final List<Complex> logSteps = new ArrayList<>();
        private final double[] real;
        private final double[] imaginary;

        Climb(Complex s, int level) {
            BeyondLimit.check(level, MAX_LEVELS, "levels");
            this.s = s;
            counts = law.discounted(s, mu, level);
            BeyondLimit.check((double) level * counts.tails().size(), MAX_PRODUCTS, "products for each transform");
            complement = law.complement(s);
            real = new double[counts.tails().size() + 2];
            imaginary = new double[real.length];
        }

        /** log(h_(j+1)/h_j), for j from 1. */
        Complex logStep(int j) {
            while (logSteps.size() < j) {
                step();
            }
            return logSteps.get(j - 1);
        }

        private void step() {
            int known = Math.min(logSteps.size(), counts.tails().size() - 1);
            double sumReal = complement.real();
            double sumImaginary = complement.imag();
            for (int i = 1; i <= known; i++) {
                Complex tail = counts.tails().get(i);
                sumReal += tail.real() * real[i] - tail.imag() * imaginary[i];
                sumImaginary += tail.real() * imaginary[i] + tail.imag() * real[i];
            }
            Complex sum = Complex.ofCartesian(sumReal, sumImaginary);
            Complex total = sum.add(counts.none());
            Complex shrink = counts.none().divide(total);
            for (int i = known; i >= 1; i--) {
                real[i + 1] = real[i] * shrink.real() - imaginary[i] * shrink.imag();
                imaginary[i + 1] = real[i] * shrink.imag() + imaginary[i] * shrink.real();
            }
            Complex latest = sum.divide(total);
            real[1] = latest.real();
            imaginary[1] = latest.imag();
            logSteps.add(
                    latest.abs() < 0.5
                            ? NearZero.log1p(latest.negate()).negate()
                            : shrink.log().negate());
        }

        /** The logarithm of the transform from {@code start} at time 0 to start + 1: equation 6.7. */
        Complex logStart(int start) {
            if (start > 0 && first.equals(arrival)) {
                return logStep(start).negate();
            }
            Law.Discounted initial = firstLaw.discounted(s, mu, start + 1);
            Complex shortfall = firstLaw.complement(s);
            Complex value = initial.none();
            Complex ratio = Complex.ONE;
            for (int k = 0; k < initial.tails().size() && k <= start; k++) {
                // More than k departures add the climb from start − k, until the queue has run empty.
                Complex tail = initial.tails().get(k);
                Complex next = k < start ? ratio.divide(logStep(start - k).exp()) : ratio;
                boolean more = k < start && k + 1 < initial.tails().size();
                value = value.add((more ? tail.subtract(initial.tails().get(k + 1)) : tail).multiply(next));
                shortfall = shortfall.add(tail.multiply(ratio.subtract(next)));
                ratio = next;
            }
            return shortfall.abs() < 0.5 ? NearZero.log1p(shortfall.negate()) : value.log();
        }
    }
}
