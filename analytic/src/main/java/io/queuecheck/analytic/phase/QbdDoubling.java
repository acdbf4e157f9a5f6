package io.queuecheck.analytic.phase;

import static java.lang.StrictMath.pow;

import io.queuecheck.analytic.internal.BeyondLimit;
import io.queuecheck.analytic.internal.markov.DenseMatrices;
import java.util.Arrays;

/**
 * Computes the matrix G of a quasi-birth-death process (QBD) with identical levels: G[i][j] is the probability of first
 * entering the level below in state j, from state i. Each step joins two strips of levels, and so doubles the number
 * accounted for, as logarithmic reduction does. A step costs a few dense products and one linear solve, none of which
 * subtracts.
 */
final class QbdDoubling {
    static final int MAX_ROUNDS = 64;

    private static final double MAX_PRODUCTS = 4e9;
    private static final double UNACCOUNTED = 1e-20;

    private QbdDoubling() {}

    /**
     * For each entry state of the level, the law of the state in which the level below is first reached. The chance of
     * leaving the strip at its top first bounds the error, and doubling stops when it is below 1e-20.
     */
    static double[][] descents(Level level) {
        int states = level.states;
        int entries = level.entries;
        BeyondLimit.check(
                (double) states * pow(states + entries, 2) + pow(entries, 3),
                MAX_PRODUCTS,
                "products for each doubling");
        double[][] entered = DenseMatrices.of(
                entries, e -> level.spread(level.settle.carry(DenseMatrices.unit(entries, e), new double[states])));
        double[][] descended = DenseMatrices.of(states, s -> level.spread(DenseMatrices.unit(states, s)));
        double[][] throughUp = DenseMatrices.of(entries, e -> level.upFlow(DenseMatrices.unit(entries, e), entered[e]));
        double[][] backDown = DenseMatrices.of(entries, e -> level.down.carry(entered[e], new double[states]));
        double[][] backUp = DenseMatrices.of(states, s -> level.up.carry(descended[s], new double[entries]));
        double[][] throughDown = DenseMatrices.of(states, s -> level.down.carry(descended[s], new double[states]));
        for (int round = 0; DenseMatrices.largestSum(throughUp) > UNACCOUNTED; round++) {
            BeyondLimit.check(round, MAX_ROUNDS, "doublings");
            // From the seam between two strips, heading up: where the double strip is left.
            double[][] outAtTop = copy(throughUp);
            double[][] outAtBottom = DenseMatrices.product(backDown, throughDown);
            double[] exits = new double[entries];
            Arrays.setAll(exits, e -> DenseMatrices.sum(outAtTop[e]) + DenseMatrices.sum(outAtBottom[e]));
            DenseMatrices.solve(DenseMatrices.product(backDown, backUp), exits, outAtTop, outAtBottom);
            double[][] turned = DenseMatrices.product(throughDown, backUp);
            backDown = DenseMatrices.plusProduct(backDown, throughUp, outAtBottom);
            throughUp = DenseMatrices.product(throughUp, outAtTop);
            backUp = DenseMatrices.plusProduct(backUp, turned, outAtTop);
            throughDown =
                    DenseMatrices.plusProduct(DenseMatrices.product(throughDown, throughDown), turned, outAtBottom);
            for (int s = 0; s < states; s++) {
                // Rounding in these sums would otherwise double with each round.
                double factor = 1 / (DenseMatrices.sum(backUp[s]) + DenseMatrices.sum(throughDown[s]));
                DenseMatrices.scale(backUp[s], factor);
                DenseMatrices.scale(throughDown[s], factor);
            }
        }
        return Arrays.stream(backDown)
                .map(row -> Arrays.copyOf(row, states + 1))
                .toArray(double[][]::new);
    }

    private static double[][] copy(double[][] rows) {
        return DenseMatrices.of(rows.length, i -> rows[i].clone());
    }
}
