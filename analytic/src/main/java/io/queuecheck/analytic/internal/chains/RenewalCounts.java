package io.queuecheck.analytic.internal.chains;

import static java.lang.StrictMath.pow;

import io.queuecheck.analytic.internal.BeyondLimit;
import io.queuecheck.analytic.internal.markov.DenseMatrices;
import io.queuecheck.analytic.internal.markov.EventCounts;
import io.queuecheck.model.Answer;
import io.queuecheck.model.PhaseType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The renewals of a phase-type law within one time of any law: the arrivals in a service, or the services in a gap.
 * Matrices go from the phase at the start to that at the end, and come from uniformization, so no term is negative.
 */
final class RenewalCounts {
    /** A time with more steps than has this chance is not followed. */
    private static final double UNLIKELY = 1e-100;

    /** So a result is not trusted below this. */
    private static final double RESOLVED = 1e-80;

    /** Steps that change nothing keep an Erlang law's phases from going round in step for ever. */
    private static final double HEADROOM = 1.25;

    private static final double MAX_PRODUCTS = 2e9;

    private final PhaseType law;
    private final int limit;
    private final double stepRate;
    private final List<double[][]> chances = new ArrayList<>();
    private final List<double[][]> times = new ArrayList<>();
    private final List<double[][]> chancesFrom;
    private final List<double[][]> timesFrom;
    private final boolean cutShort;

    /** The rate of the steps for which {@link EventCounts} must be made. */
    static double stepRate(PhaseType law) {
        return HEADROOM
                * IntStream.range(0, law.phases()).mapToDouble(law::rate).max().orElseThrow();
    }

    /** Counts below the limit are told apart, and the rest are taken together. */
    RenewalCounts(PhaseType law, EventCounts steps, int limit) {
        this.law = law;
        this.limit = limit;
        stepRate = stepRate(law);
        int phases = law.phases();
        BeyondLimit.check(pow(phases, 3), MAX_PRODUCTS, "products");
        List<double[][]> state = new ArrayList<>();
        state.add(DenseMatrices.of(phases, i -> DenseMatrices.unit(phases, i)));
        double enough = UNLIKELY;
        double products = 0;
        int n = 0;
        for (; ; n++) {
            add(state, steps.exactly(n), steps.beyond(n) / stepRate);
            boolean allAtLimit = state.stream()
                            .limit(limit)
                            .mapToDouble(DenseMatrices::largestSum)
                            .sum()
                    < 1e-18;
            enough = allAtLimit && enough == UNLIKELY ? Math.max(UNLIKELY, 1e-18 * steps.beyond(n)) : enough;
            if (steps.beyond(n) < enough || (allAtLimit && hasMixed(state.get(limit)))) {
                break;
            }
            step(state);
            products += 4.0 * state.size() * phases * phases;
            BeyondLimit.check(products, MAX_PRODUCTS, "products");
        }
        cutShort = steps.beyond(n) < UNLIKELY;
        if (!cutShort) {
            add(state, steps.beyond(n), steps.excess(n + 1) / stepRate);
        }
        chancesFrom = suffixSums(chances);
        timesFrom = suffixSums(times);
    }

    private void add(List<double[][]> state, double chance, double time) {
        for (int k = 0; k < state.size(); k++) {
            if (k == chances.size()) {
                chances.add(zero());
                times.add(zero());
            }
            for (int i = 0; i < law.phases(); i++) {
                DenseMatrices.addScaled(chances.get(k)[i], chance, state.get(k)[i]);
                DenseMatrices.addScaled(times.get(k)[i], time, state.get(k)[i]);
            }
        }
    }

    private double[][] zero() {
        return new double[law.phases()][law.phases()];
    }

    /** Whether the phase has its long-run law, which is in proportion to the mean time in each. */
    private boolean hasMixed(double[][] state) {
        double[] stays = new double[law.phases()];
        double reach = 0;
        for (int j = 0; j < stays.length; j++) {
            reach += law.initial(j);
            stays[j] = reach / law.rate(j);
            reach *= law.onward(j);
        }
        DenseMatrices.scale(stays, 1 / DenseMatrices.sum(stays));
        return Arrays.stream(state)
                .allMatch(row -> IntStream.range(0, stays.length)
                        .allMatch(j -> Math.abs(row[j] - stays[j]) <= 1e-11 * stays[j]));
    }

    private void step(List<double[][]> state) {
        if (state.size() <= limit && DenseMatrices.largestSum(state.get(state.size() - 1)) > 1e-300) {
            state.add(zero());
        }
        for (int k = state.size() - 1; k >= 0; k--) {
            for (int i = 0; i < law.phases(); i++) {
                double[] row = state.get(k)[i];
                double renewed = 0;
                for (int j = row.length - 1; j >= 0; j--) {
                    double leaving = row[j] < 1e-300 ? 0 : row[j] * law.rate(j) / stepRate;
                    renewed += leaving * (1 - law.onward(j));
                    row[Math.min(j + 1, row.length - 1)] += leaving * law.onward(j);
                    row[j] -= leaving;
                }
                double[] next = state.get(Math.min(k + 1, state.size() - 1))[i];
                for (int j = 0; j < row.length; j++) {
                    next[j] += renewed * law.initial(j);
                }
            }
        }
    }

    private List<double[][]> suffixSums(List<double[][]> terms) {
        double[][][] sums = new double[terms.size() + 1][][];
        sums[terms.size()] = zero();
        for (int k = terms.size() - 1; k >= 0; k--) {
            double[][] term = terms.get(k);
            double[][] later = sums[k + 1];
            sums[k] = DenseMatrices.of(law.phases(), i -> DenseMatrices.addScaled(later[i].clone(), 1, term[i]));
        }
        return List.of(sums);
    }

    /** Every count that occurs is below this, or is the limit. */
    int counts() {
        return chances.size();
    }

    /**
     * The chance of exactly k renewals, by the phase at the end. A start of −1 stands for a fresh time, here and below.
     */
    double[] exactly(int k, int start) {
        return row(chances.get(k), start);
    }

    /** The chance of k or more. */
    double[] atLeast(int k, int start) {
        return row(chancesFrom.get(Math.min(k, counts())), start);
    }

    /** The mean time during which exactly k have occurred. */
    double timeWith(int k, int start) {
        return DenseMatrices.sum(row(times.get(k), start));
    }

    /** The mean time during which k or more have, by the phase. */
    double[] timeFrom(int k, int start) {
        return row(timesFrom.get(Math.min(k, counts())), start);
    }

    private double[] row(double[][] matrix, int start) {
        return start >= 0
                ? matrix[start]
                : DenseMatrices.addProduct(
                        new double[law.phases()],
                        IntStream.range(0, law.phases())
                                .mapToDouble(law::initial)
                                .toArray(),
                        matrix);
    }

    /** The answer, unless it is so small that the times left out could matter. */
    Answer resolved(Answer answer) {
        return cutShort && !(answer instanceof Answer.NotApplicable) && answer.value() < RESOLVED
                ? new Answer.Negligible(RESOLVED, "below 1e-80, which this solver does not resolve")
                : answer;
    }
}
