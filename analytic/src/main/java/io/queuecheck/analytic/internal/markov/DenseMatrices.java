package io.queuecheck.analytic.internal.markov;

import io.queuecheck.analytic.internal.dense.Elimination;
import io.queuecheck.analytic.internal.dense.Product;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * Dense matrices without negative entries, as arrays of rows. Nothing here subtracts, so small entries keep their
 * digits.
 */
public final class DenseMatrices {
    private DenseMatrices() {}

    public static double[] unit(int length, int index) {
        double[] row = new double[length];
        row[index] = 1;
        return row;
    }

    public static double sum(double[] row) {
        double sum = 0;
        for (double value : row) {
            sum += value;
        }
        return sum;
    }

    public static double largestSum(double[][] rows) {
        return Arrays.stream(rows).mapToDouble(DenseMatrices::sum).max().orElse(0);
    }

    public static double dot(double[] weights, double[] row) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * row[i];
        }
        return sum;
    }

    public static double[] scale(double[] row, double factor) {
        for (int i = 0; i < row.length; i++) {
            row[i] *= factor;
        }
        return row;
    }

    public static double[] addScaled(double[] target, double factor, double[] row) {
        if (factor != 0) {
            for (int i = 0; i < row.length; i++) {
                target[i] += factor * row[i];
            }
        }
        return target;
    }

    /** Adds row·matrix to the target and returns it. */
    public static double[] addProduct(double[] target, double[] row, double[][] matrix) {
        for (int i = 0; i < matrix.length; i++) {
            addScaled(target, row[i], matrix[i]);
        }
        return target;
    }

    public static double[][] product(double[][] left, double[][] right) {
        return addProduct(new double[left.length][right[0].length], left, right);
    }

    /** Adds left·right to the target and returns it. */
    public static double[][] addProduct(double[][] target, double[][] left, double[][] right) {
        new Product(target, left, 0, right, 0, right[0].length).add();
        return target;
    }

    public static double[][] of(int count, IntFunction<double[]> row) {
        double[][] rows = new double[count][];
        Arrays.setAll(rows, row);
        return rows;
    }

    /**
     * Replaces each right side by (I − loops)⁻¹ times it.
     *
     * @param exits for each row, what its loops lack to sum to 1
     */
    public static void solve(double[][] loops, double[] exits, double[][]... sides) {
        int size = loops.length;
        int width = size + 1;
        for (double[][] side : sides) {
            width += size == 0 ? 0 : side[0].length;
        }
        double[][] rows = new double[size][];
        for (int i = 0; i < size; i++) {
            rows[i] = Arrays.copyOf(loops[i], width);
            rows[i][size] = exits[i];
            for (int s = 0, at = size + 1; s < sides.length; at += sides[s++][i].length) {
                System.arraycopy(sides[s][i], 0, rows[i], at, sides[s][i].length);
            }
        }
        Elimination.solve(rows);
        for (int i = 0; i < size; i++) {
            for (int s = 0, at = size + 1; s < sides.length; at += sides[s++][i].length) {
                System.arraycopy(rows[i], at, sides[s][i], 0, sides[s][i].length);
            }
        }
    }
}
