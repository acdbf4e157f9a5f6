package io.queuecheck.analytic.internal.traffic;

import io.queuecheck.analytic.internal.markov.DenseMatrices;
import io.queuecheck.model.internal.Phases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The variance-time curve of a stationary Markovian arrival process. With d the rates of arrivals, λ their mean and α
 * the phase after one, the variance over a time t is λ·(t + 2α·B(t)), where B is the double integral of exp(D·u)·(d −
 * λ). B is put together from times that are powers of two, since its closed form cancels where t is short.
 */
final class CountVariance {
    private static final int TAYLOR_TERMS = 18;

    private final double[] initial;
    private final double[] centred;
    private final double[][] generator;
    private final double shortest;
    private final List<Span> spans = new ArrayList<>();

    /** The single and the double integral over a length of time. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Integrals(double length, double[] once, double[] twice) {}

    /** The integrals over a time, and exp(D·t). */
    @SuppressWarnings("ArrayRecordComponent")
    private record Span(Integrals own, double[][] moves) {
        Integrals followedBy(Integrals later) {
            double[] twice = DenseMatrices.addScaled(applied(moves, later.twice), later.length, own.once);
            return new Integrals(
                    own.length + later.length,
                    DenseMatrices.addScaled(applied(moves, later.once), 1, own.once),
                    DenseMatrices.addScaled(twice, 1, own.twice));
        }
    }

    /** The curve of arrivals, in units of their mean gap. */
    CountVariance(Phases arrivals) {
        Phases phases = arrivals.stretched(1 / arrivals.moment(1));
        initial = phases.byPhase(phases::initial);
        centred = phases.byPhase(phase -> phases.exitRate(phase) - 1);
        generator = phases.generator();
        shortest = 0.25 / phases.fastest();
    }

    /** The variance of the number of arrivals within so many mean gaps. */
    double at(double time) {
        Integrals integrals = byTaylor(time % shortest);
        double whole = Math.rint((time - time % shortest) / shortest);
        for (int bit = 0; whole > 0; bit++, whole = Math.floor(whole / 2)) {
            integrals = whole % 2 == 0 ? integrals : span(bit).followedBy(integrals);
        }
        return Math.max(0, time + 2 * DenseMatrices.dot(initial, integrals.twice));
    }

    private Integrals byTaylor(double time) {
        double[] once = new double[centred.length];
        double[] twice = new double[centred.length];
        double[] term = DenseMatrices.scale(centred.clone(), time);
        for (int k = 2; k < TAYLOR_TERMS; k++) {
            DenseMatrices.addScaled(once, 1, term);
            DenseMatrices.addScaled(twice, time / k, term);
            term = DenseMatrices.scale(applied(generator, term), time / k);
        }
        return new Integrals(time, once, twice);
    }

    private Span span(int bit) {
        while (spans.size() <= bit) {
            Span half = spans.isEmpty() ? null : spans.get(spans.size() - 1);

            double[][] moves = half == null ? firstMoves() : DenseMatrices.product(half.moves, half.moves);
            Arrays.stream(moves).forEach(row -> DenseMatrices.scale(row, 1 / DenseMatrices.sum(row)));
            spans.add(new Span(half == null ? byTaylor(shortest) : half.followedBy(half.own), moves));
        }
        return spans.get(bit);
    }

    private double[][] firstMoves() {
        return DenseMatrices.of(centred.length, phase -> {
            double[] term = DenseMatrices.unit(centred.length, phase);
            double[] sum = term.clone();
            for (int k = 1; k < TAYLOR_TERMS; k++) {
                term = DenseMatrices.scale(
                        DenseMatrices.addProduct(new double[term.length], term, generator), shortest / k);
                DenseMatrices.addScaled(sum, 1, term);
            }
            return sum;
        });
    }

    private static double[] applied(double[][] matrix, double[] column) {
        return Arrays.stream(matrix)
                .mapToDouble(row -> DenseMatrices.dot(row, column))
                .toArray();
    }
}
