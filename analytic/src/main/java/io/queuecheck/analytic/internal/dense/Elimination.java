package io.queuecheck.analytic.internal.dense;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * The elimination of Grassmann, Taksar and Heyman (1985), in blocks. A pivot is the sum of the ways to leave a state,
 * never 1 minus the chance to stay. The states are halved until few are left, so that nearly all the work is in
 * products.
 */
public final class Elimination {
    private static final int FEW = 6;

    /** So many states with long rows are solved apart from them, since thin products are slow. */
    private static final int BLOCK = 64;

    private final double[][] rows;
    private final int width;
    private final Deque<double[]> spare = new ArrayDeque<>();

    private Elimination(double[][] rows) {
        this.rows = rows;
        width = rows.length == 0 ? 0 : rows[0].length;
    }

    /**
     * Solves the system. Each of the n rows holds n chances of a loop, then what those lack to sum to 1, and then any
     * right sides. These are replaced by (I − loops)⁻¹ times them, and the rest is spoilt.
     */
    public static void solve(double[][] rows) {
        new Elimination(rows).solve(0, rows.length);
    }

    /** Makes the rows of a range say where it is first left, which is in the columns after it. */
    private void solve(int from, int to) {
        if (to - from <= FEW) {
            solveFew(from, to);
            return;
        }
        if (to - from <= BLOCK && width - to > 3 * BLOCK) {
            solveByInverse(from, to);
            return;
        }
        int middle = from + (to - from + FEW) / (2 * FEW) * FEW;
        solve(from, middle);
        substitute(middle, to, from, middle);
        solve(middle, to);
        substitute(from, middle, middle, to);
    }

    /** In one range of rows, replaces the moves to a range that is solved by where they lead. */
    private void substitute(int from, int to, int solvedFrom, int solvedTo) {
        double[][] target = Arrays.copyOfRange(rows, from, to);
        new Product(target, target, solvedFrom, Arrays.copyOfRange(rows, solvedFrom, solvedTo), solvedTo, width).add();
    }

    private void solveByInverse(int from, int to) {
        int size = to - from;
        double[][] inverse = new double[size][2 * size + 1];
        double[][] sides = Arrays.copyOfRange(rows, from, to);
        for (int i = 0; i < size; i++) {
            System.arraycopy(sides[i], from, inverse[i], 0, size);
            inverse[i][size] = leaving(sides[i], to);
            inverse[i][size + 1 + i] = 1;
            rows[from + i] = spare.isEmpty() ? new double[width] : spare.pop();
            Arrays.fill(rows[from + i], 0);
        }
        solve(inverse);
        new Product(Arrays.copyOfRange(rows, from, to), inverse, size + 1, sides, to, width).add();
        spare.addAll(Arrays.asList(sides));
    }

    /** The chance of a move to the states from one on, or out of them all. */
    private double leaving(double[] row, int from) {
        double sum = 0;
        for (int j = from; j <= rows.length; j++) {
            sum += row[j];
        }
        return sum;
    }

    private void solveFew(int from, int to) {
        for (int k = from; k < to; k++) {
            double[] row = rows[k];
            double inverse = 1 / leaving(row, k + 1);
            for (int j = k + 1; j < width; j++) {
                row[j] *= inverse;
            }
            for (int i = from; i < to; i++) {
                PlainMultiplier.addScaled(rows[i], i == k ? 0 : rows[i][k], row, k + 1, width);
            }
        }
    }
}
