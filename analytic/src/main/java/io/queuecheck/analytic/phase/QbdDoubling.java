package io.queuecheck.analytic.phase;

import static java.lang.StrictMath.log;
import static java.lang.StrictMath.pow;

import io.queuecheck.analytic.internal.BeyondLimit;
import io.queuecheck.analytic.internal.SolverProgress;
import io.queuecheck.analytic.internal.markov.DenseMatrices;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * Computes the matrix G of a quasi-birth-death process (QBD) with identical levels: G[i][j] is the probability of first
 * entering the level below in state j, from state i. Each step joins two strips of levels, and so doubles the number
 * accounted for, as logarithmic reduction does. A step costs a few dense products and one linear solve, none of which
 * subtracts.
 */
final class QbdDoubling {
    static final int MAX_ROUNDS = 64;

    private static final int USUAL_ROUNDS = 12;
    private static final double UNACCOUNTED = 1e-20;

    private QbdDoubling() {}

    /** About how many multiplications are needed for a level with so many states and entry states. */
    static double products(double states, double entries) {
        return USUAL_ROUNDS * (states * pow(states + entries, 2) + pow(entries, 3));
    }

    /**
     * For each entry state of the level, the law of the state in which the level below is first reached. The chance of
     * leaving the strip at its top first bounds the error, and doubling stops when it is below 1e-20.
     */
    static double[][] descents(Level level, SolverProgress progress) {
        int states = level.states;
        int entries = level.entries;
        // A departure lets a fresh service start, so it leads to only some states. The others are left out.
        int[] landings = level.down.targets();
        UnaryOperator<double[]> down = visits -> {
            double[] all = level.down.carry(visits, new double[states]);
            double[] kept = new double[landings.length];
            Arrays.setAll(kept, s -> all[landings[s]]);
            return kept;
        };
        double[][] entered = DenseMatrices.of(
                entries, e -> level.spread(level.settle.carry(DenseMatrices.unit(entries, e), new double[states])));
        double[][] descended =
                DenseMatrices.of(landings.length, s -> level.spread(DenseMatrices.unit(states, landings[s])));
        double[][] throughUp = DenseMatrices.of(entries, e -> level.upFlow(DenseMatrices.unit(entries, e), entered[e]));
        double[][] backDown = DenseMatrices.of(entries, e -> down.apply(entered[e]));
        double[][] backUp = DenseMatrices.of(landings.length, s -> level.up.carry(descended[s], new double[entries]));
        double[][] throughDown = DenseMatrices.of(landings.length, s -> down.apply(descended[s]));
        double left = DenseMatrices.largestSum(throughUp);
        for (int round = 0; left > UNACCOUNTED; round++) {
            BeyondLimit.check(round, MAX_ROUNDS, "doublings");
            // Each round about squares the chance that is left.
            progress.at(
                    "doubling",
                    round + 1,
                    round
                            + (int) Math.min(
                                    USUAL_ROUNDS, 1 + log(log(UNACCOUNTED) / log(Math.min(left, 0.99))) / log(2)));
            // From the seam between two strips, heading up: where the double strip is left.
            double[][] outAtTop = copy(throughUp);
            double[][] outAtBottom = DenseMatrices.product(backDown, throughDown);
            double[] exits = new double[entries];
            Arrays.setAll(exits, e -> DenseMatrices.sum(outAtTop[e]) + DenseMatrices.sum(outAtBottom[e]));
            DenseMatrices.solve(DenseMatrices.product(backDown, backUp), exits, outAtTop, outAtBottom);
            DenseMatrices.addProduct(backDown, throughUp, outAtBottom);
            double[] risen =
                    Arrays.stream(outAtTop).mapToDouble(DenseMatrices::sum).toArray();
            left = Arrays.stream(throughUp)
                    .mapToDouble(row -> DenseMatrices.dot(row, risen))
                    .max()
                    .orElse(0);
            if (left > UNACCOUNTED) {
                double[][] turned = DenseMatrices.product(throughDown, backUp);
                throughUp = DenseMatrices.product(throughUp, outAtTop);
                DenseMatrices.addProduct(backUp, turned, outAtTop);
                throughDown =
                        DenseMatrices.addProduct(DenseMatrices.product(throughDown, throughDown), turned, outAtBottom);
                normalize(backUp, throughDown);
            }
        }
        double[][] descents = new double[entries][states + 1];
        for (int e = 0; e < entries; e++) {
            for (int s = 0; s < landings.length; s++) {
                descents[e][landings[s]] = backDown[e][s];
            }
        }
        return descents;
    }

    /** Rounding in the sums of the two ways out would otherwise double with each round. */
    private static void normalize(double[][] up, double[][] down) {
        for (int s = 0; s < up.length; s++) {
            double factor = 1 / (DenseMatrices.sum(up[s]) + DenseMatrices.sum(down[s]));
            DenseMatrices.scale(up[s], factor);
            DenseMatrices.scale(down[s], factor);
        }
    }

    private static double[][] copy(double[][] rows) {
        return DenseMatrices.of(rows.length, i -> rows[i].clone());
    }
}
