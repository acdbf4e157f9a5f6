package io.queuecheck.analytic.internal.times;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.pow;

import io.queuecheck.analytic.internal.BeyondLimit;
import io.queuecheck.analytic.internal.markov.DenseMatrices;
import io.queuecheck.model.PhaseType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The distribution function and density of a Coxian or hyperexponential law, as sums without a negative term. */
final class PhaseDistribution {
    private static final double MAX_PRODUCTS = 3e8;

    private final PhaseType law;

    private final boolean mixture;
    private final double stepRate;

    /** For each power of two, the transitions in so many times 1/stepRate. The last column is "ended". */
    private final List<double[][]> powers = new ArrayList<>();

    PhaseDistribution(PhaseType law) {
        this.law = law;
        mixture = IntStream.range(0, law.phases()).allMatch(i -> law.onward(i) == 0);
        stepRate = IntStream.range(0, law.phases()).mapToDouble(law::rate).max().orElseThrow();
    }

    /** The chance of being in each phase at time x and, last, of having ended. */
    double[] at(double x) {
        int phases = law.phases();
        double[] state = new double[phases + 1];
        for (int i = 0; i < phases; i++) {
            state[i] = law.initial(i) * (mixture ? exp(-law.rate(i) * x) : 1);
            state[phases] -= mixture ? law.initial(i) * expm1(-law.rate(i) * x) : 0;
        }
        if (mixture) {
            return state;
        }
        double steps = Math.min(0x1p62, stepRate * x);
        state = within(state, steps - Math.floor(steps));
        int bit = 0;
        for (long rest = (long) steps; rest > 0; rest >>= 1, bit++) {
            state = (rest & 1) == 0 ? state : DenseMatrices.addProduct(new double[phases + 1], state, power(bit));
        }
        return state;
    }

    private double[][] power(int bit) {
        while (powers.size() <= bit) {
            BeyondLimit.check(pow(law.phases(), 3) * powers.size() / 3, MAX_PRODUCTS, "products");
            double[][] last = powers.isEmpty() ? new double[0][] : powers.get(powers.size() - 1);
            double[][] next = powers.isEmpty()
                    ? DenseMatrices.of(law.phases() + 1, i -> within(DenseMatrices.unit(law.phases() + 1, i), 1))
                    : DenseMatrices.product(last, last);
            // The diagonal is known, and squaring would let its rounding grow.
            for (int i = 0; i <= law.phases(); i++) {
                next[i][i] = i == law.phases() ? 1 : exp(-Math.scalb(law.rate(i) / stepRate, powers.size()));
            }
            powers.add(next);
        }
        return powers.get(bit);
    }

    /** Uniformization over a time of at most one mean step. */
    private double[] within(double[] start, double time) {
        double[] term = DenseMatrices.scale(start.clone(), exp(-time));
        double[] sum = term.clone();
        for (int k = 1; k < 20 + Math.min(law.phases(), 100); k++) {
            for (int i = law.phases() - 1; i >= 0; i--) {
                double leaving = term[i] * law.rate(i) / stepRate;
                term[law.phases()] += leaving * (1 - law.onward(i));
                term[i + 1] += leaving * law.onward(i);
                term[i] *= 1 - law.rate(i) / stepRate;
            }
            DenseMatrices.addScaled(sum, 1, DenseMatrices.scale(term, time / k));
        }
        return sum;
    }

    double atMost(double x) {
        return at(x)[law.phases()];
    }

    double beyond(double x) {
        return Arrays.stream(at(x), 0, law.phases()).sum();
    }

    double density(double x) {
        double[] state = at(x);
        return IntStream.range(0, law.phases())
                .mapToDouble(i -> state[i] * law.exitRate(i))
                .sum();
    }

    /** The time by which the fastest phase has begun to end. */
    double shortestScale() {
        return 1 / stepRate;
    }
}
