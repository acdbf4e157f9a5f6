package io.queuecheck.analytic.internal.markov;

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
        return of(left.length, i -> addProduct(new double[right[0].length], left[i], right));
    }

    public static double[][] plusProduct(double[][] base, double[][] left, double[][] right) {
        return of(left.length, i -> addProduct(base[i].clone(), left[i], right));
    }

    public static double[][] of(int count, IntFunction<double[]> row) {
        double[][] rows = new double[count][];
        Arrays.setAll(rows, row);
        return rows;
    }

    /**
     * Replaces each right side by (I − loops)⁻¹ times it, and spoils the other arguments. This is the elimination of
     * Grassmann, Taksar and Heyman: a pivot is the sum of the ways to leave, never 1 minus the chance to stay.
     *
     * @param exits for each row, what its loops lack to sum to 1
     */
    public static void solve(double[][] loops, double[] exits, double[][]... sides) {
        int size = loops.length;
        for (int k = 0; k < size; k++) {
            Arrays.fill(loops[k], 0, k + 1, 0);
            double inverse = 1 / (exits[k] + sum(loops[k]));
            scale(loops[k], inverse);
            exits[k] *= inverse;
            for (double[][] side : sides) {
                scale(side[k], inverse);
            }
            for (int i = k + 1; i < size; i++) {
                double factor = loops[i][k];
                addScaled(loops[i], factor, loops[k]);
                exits[i] += factor * exits[k];
                for (double[][] side : sides) {
                    addScaled(side[i], factor, side[k]);
                }
            }
        }
        for (double[][] side : sides) {
            for (int k = size - 2; k >= 0; k--) {
                addProduct(side[k], loops[k], side);
            }
        }
    }
}
