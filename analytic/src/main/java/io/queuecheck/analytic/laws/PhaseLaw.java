package io.queuecheck.analytic.laws;

import io.queuecheck.analytic.internal.BeyondLimit;
import io.queuecheck.analytic.numerics.Wide;
import io.queuecheck.model.PhaseType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/** A phase-type law, for which everything is a recursion over the phases. For an Erlang law it is Kimura's I 6.23. */
record PhaseLaw(PhaseType law) implements Law {
    @Override
    public Counts counts(double rate) {
        return new PhaseCounts(rate);
    }

    @Override
    public Complex complement(Complex s) {
        Complex sum = Complex.ZERO;
        for (Complex stay : stays(initial(), s)) {
            sum = sum.add(stay);
        }
        return sum.multiply(s);
    }

    @Override
    public Discounted discounted(Complex s, double rate, int limit) {
        Complex[] reach = stays(initial(), s.add(rate));
        Complex none = exits(reach);
        List<Complex> tails = new ArrayList<>();
        while (tails.size() < limit) {
            Arrays.setAll(reach, scaled(reach, rate));
            Complex tail = exits(stays(reach, s));
            tails.add(tail);
            if (tail.abs() < 1e-20 * tails.get(0).abs() && tail.abs() < 1e-20 * none.abs()) {
                break;
            }
            reach = stays(reach, s.add(rate));
        }
        return new Discounted(none, tails);
    }

    private static IntFunction<Complex> scaled(Complex[] values, double factor) {
        return i -> values[i].multiply(factor);
    }

    private Complex[] initial() {
        return IntStream.range(0, law.phases())
                .mapToObj(i -> Complex.ofCartesian(law.initial(i), 0))
                .toArray(Complex[]::new);
    }

    /** entry·(s − T)⁻¹: the discounted time spent in each phase. */
    private Complex[] stays(Complex[] entry, Complex s) {
        Complex[] stays = new Complex[entry.length];
        Complex onward = Complex.ZERO;
        for (int i = 0; i < entry.length; i++) {
            stays[i] = entry[i].add(onward).divide(s.add(law.rate(i)));
            onward = stays[i].multiply(law.rate(i) * law.onward(i));
        }
        return stays;
    }

    private Complex exits(Complex[] stays) {
        Complex sum = Complex.ZERO;
        for (int i = 0; i < stays.length; i++) {
            sum = sum.add(stays[i].multiply(law.exitRate(i)));
        }
        return sum;
    }

    /** Follows the chance of being in each phase at the k-th event, rescaled by powers of two. */
    private final class PhaseCounts implements Counts {
        private final double rate;
        private final double[] reach = new double[law.phases()];
        private long exponent;
        private int events = Integer.MAX_VALUE;

        PhaseCounts(double rate) {
            this.rate = rate;
        }

        @Override
        public double logNone() {
            Wide none = Wide.ZERO;
            Wide onward = Wide.ZERO;
            for (int i = 0; i < reach.length; i++) {
                Wide stay = onward.plus(law.initial(i)).over(rate + law.rate(i));
                none = none.plus(stay.times(law.exitRate(i)));
                onward = stay.times(law.rate(i) * law.onward(i));
            }
            return none.log();
        }

        @Override
        public double logExactly(int k) {
            moveTo(k);
            double onward = 0;
            double ended = 0;
            for (int i = 0; i < reach.length; i++) {
                double stay = (reach[i] + onward) / (rate + law.rate(i));
                onward = stay * law.rate(i) * law.onward(i);
                ended += stay * law.exitRate(i);
            }
            return k == 0 ? logNone() : Wide.of(ended, exponent).log();
        }

        @Override
        public double logTail(int k) {
            moveTo(k + 1);
            return Wide.of(Arrays.stream(reach).sum(), exponent).log();
        }

        @Override
        public double logExcess(int k) {
            moveTo(k);
            double remaining = 0;
            double sum = 0;
            for (int i = reach.length - 1; i >= 0; i--) {
                remaining = 1 / law.rate(i) + law.onward(i) * remaining;
                sum += reach[i] * remaining;
            }
            return Wide.of(sum * rate, exponent).log();
        }

        private void moveTo(int target) {
            BeyondLimit.check((double) target * reach.length, 1e8, "phase steps");
            if (target < events) {
                Arrays.setAll(reach, law::initial);
                exponent = 0;
                events = 0;
            }
            for (; events < target; events++) {
                double onward = 0;
                double total = 0;
                for (int i = 0; i < reach.length; i++) {
                    double stay = (reach[i] + onward) / (rate + law.rate(i));
                    onward = stay * law.rate(i) * law.onward(i);
                    reach[i] = stay * rate;
                    total += reach[i];
                }
                if (total < 1e-20) {
                    int shift = Math.getExponent(total);
                    Arrays.setAll(reach, i -> Math.scalb(reach[i], -shift));
                    exponent += shift;
                }
            }
        }
    }
}
