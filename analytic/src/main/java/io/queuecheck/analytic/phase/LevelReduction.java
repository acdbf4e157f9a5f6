package io.queuecheck.analytic.phase;

import static java.lang.StrictMath.pow;

import io.queuecheck.analytic.internal.BeyondLimit;
import io.queuecheck.analytic.internal.markov.DenseMatrices;
import java.util.Arrays;

/**
 * The chain with its levels eliminated from the top down. For each level it keeps where, and how often, a flow that
 * leaves upward comes back before the level is left downward. Time and memory are linear in the levels.
 */
final class LevelReduction {
    private static final double MAX_PRODUCTS = 4e10;
    private static final double MAX_NUMBERS = 5e7;

    private final QbdChain chain;
    private final int last;
    /** Row by row in one array for each level, which saves most of the memory where levels are small. */
    private final double[][] returns;

    /**
     * Eliminates the levels from {@code last} down to {@code first}. In a chain without a top, {@code last} is above
     * the number of servers and stands for every level from there on.
     */
    LevelReduction(QbdChain chain, int first, int last) {
        this.chain = chain;
        this.last = last;
        BeyondLimit.check(
                chain.total(last, n -> chain.exits(n) * (chain.states(n) + 1) + 2 * chain.states(n) + 20),
                MAX_NUMBERS,
                "numbers in memory");
        BeyondLimit.check(
                chain.total(last, n -> pow(chain.exits(n), 2) * (2 * chain.states(n) + chain.exits(n))),
                MAX_PRODUCTS,
                "products");
        returns = new double[last + 1][];
        Level above = chain.level(last + 1);
        double[][] descents = last < chain.top()
                ? QbdDoubling.descents(above)
                : DenseMatrices.of(
                        above.entries, e -> above.downFlow(DenseMatrices.unit(above.entries, e), above.noFlow()));
        for (int n = last; n >= first; n--) {
            descents = eliminate(n, chain.level(n), descents);
        }
    }

    /** Takes where each entry state above first comes down to this level, and gives the same for this level's. */
    private double[][] eliminate(int n, Level level, double[][] descents) {
        double[][] loops = new double[descents.length][];
        double[] exits = new double[descents.length];
        for (int e = 0; e < descents.length; e++) {
            double[] visits = level.spread(descents[e].clone());
            loops[e] = level.up.carry(visits, new double[descents.length]);
            exits[e] = DenseMatrices.dot(level.departing, visits) + visits[level.states];
        }
        DenseMatrices.solve(loops, exits, descents);
        int width = level.states + 1;
        returns[n] = new double[descents.length * width];
        for (int e = 0; e < descents.length; e++) {
            System.arraycopy(descents[e], 0, returns[n], e * width, width);
        }
        return DenseMatrices.of(level.entries, e -> {
            double[] entering = DenseMatrices.unit(level.entries, e);
            return level.downFlow(entering, visits(level, descents, entering, level.noFlow()));
        });
    }

    /** The visits to level n that flows into its entry states and its states make until they pass below it. */
    double[] visits(int n, Level level, double[] entering, double[] flow) {
        double[] flat = returns[Math.min(n, last)];
        int width = level.states + 1;
        return visits(
                level,
                DenseMatrices.of(level.nextEntries, e -> Arrays.copyOfRange(flat, e * width, (e + 1) * width)),
                entering,
                flow);
    }

    private static double[] visits(Level level, double[][] returns, double[] entering, double[] flow) {
        double[] direct = level.settle.carry(entering, flow.clone());
        double[] rising = level.upFlow(entering, level.spread(direct.clone()));
        return level.spread(DenseMatrices.addProduct(direct, rising, returns));
    }

    /**
     * For a chain without a top: I + R + R² + …, where R takes the flow into a level's entry states to the next
     * level's. Squaring makes the cost logarithmic in 1/(1 − rho), and what is left out is below 1e-18 of the sum.
     */
    double[][] geometricSum() {
        Level level = chain.level(last);
        double[][] power = DenseMatrices.of(level.entries, e -> {
            double[] entering = DenseMatrices.unit(level.entries, e);
            return level.upFlow(entering, visits(last, level, entering, level.noFlow()));
        });
        double[][] sum = DenseMatrices.of(level.entries, e -> DenseMatrices.unit(level.entries, e));
        for (int round = 0; DenseMatrices.largestSum(power) > 1e-18; round++) {
            BeyondLimit.check(round, QbdDoubling.MAX_ROUNDS, "doublings");
            sum = DenseMatrices.plusProduct(sum, sum, power);
            power = DenseMatrices.product(power, power);
        }
        return sum;
    }
}
