package io.queuecheck.analytic.internal.times;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.pow;

import io.queuecheck.analytic.internal.BeyondLimit;
import io.queuecheck.analytic.internal.markov.DenseMatrices;
import io.queuecheck.model.internal.Phases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The distribution function and density of a phase-type law, as sums without a negative term. */
final class PhaseDistribution {
    private static final double MAX_PRODUCTS = 3e8;

    private final Phases law;

    private final boolean mixture;
    private final double stepRate;

    /** For each power of two, the transitions in so many times 1/stepRate. The last column is "ended". */
    private final List<double[][]> powers = new ArrayList<>();

    PhaseDistribution(Phases law) {
        this.law = law;
        mixture = IntStream.range(0, law.count()).allMatch(i -> law.moves(i).isEmpty());
        stepRate = law.fastest();
    }

    /** The chance of being in each phase at time x and, last, of having ended. */
    double[] at(double x) {
        int phases = law.count();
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
            BeyondLimit.check(pow(law.count(), 3) * powers.size() / 3, MAX_PRODUCTS, "products");
            double[][] last = powers.isEmpty() ? new double[0][] : powers.get(powers.size() - 1);
            double[][] next = powers.isEmpty()
                    ? DenseMatrices.of(law.count() + 1, i -> within(DenseMatrices.unit(law.count() + 1, i), 1))
                    : DenseMatrices.product(last, last);
            // Squaring would let rounding grow. Without cycles the diagonal is known, and with them the rows' sums are.
            boolean acyclic = law.leadsForward();
            for (int i = 0; i <= law.count(); i++) {
                if (acyclic || i == law.count()) {
                    next[i][i] = i == law.count() ? 1 : exp(-Math.scalb(law.rate(i) / stepRate, powers.size()));
                } else {
                    DenseMatrices.scale(next[i], 1 / DenseMatrices.sum(next[i]));
                }
            }
            powers.add(next);
        }
        return powers.get(bit);
    }

    /** Uniformization over a time of at most one mean step. */
    private double[] within(double[] start, double time) {
        double[] term = DenseMatrices.scale(start.clone(), exp(-time));
        double[] sum = term.clone();
        double[] leaving = new double[law.count()];
        for (int k = 1; k < 20 + Math.min(law.count(), 100); k++) {
            for (int i = 0; i < law.count(); i++) {
                leaving[i] = term[i] * law.rate(i) / stepRate;
                term[i] *= 1 - law.rate(i) / stepRate;
            }
            for (int i = 0; i < law.count(); i++) {
                term[law.count()] += leaving[i] * law.ending(i);
                for (Phases.Move move : law.moves(i)) {
                    term[move.to()] += leaving[i] * move.chance();
                }
            }
            DenseMatrices.addScaled(sum, 1, DenseMatrices.scale(term, time / k));
        }
        return sum;
    }

    double atMost(double x) {
        return at(x)[law.count()];
    }

    double beyond(double x) {
        return Arrays.stream(at(x), 0, law.count()).sum();
    }

    double density(double x) {
        double[] state = at(x);
        return IntStream.range(0, law.count())
                .mapToDouble(i -> state[i] * law.exitRate(i))
                .sum();
    }

    /** The time by which the fastest phase has begun to end. */
    double shortestScale() {
        return 1 / stepRate;
    }
}
