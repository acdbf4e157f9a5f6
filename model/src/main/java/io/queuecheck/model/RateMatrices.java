package io.queuecheck.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Collectors;

/** Checks and prints the matrices of phase-type laws and arrival processes. Messages count rows from 1. */
final class RateMatrices {
    /** The most phases that a matrix may have. */
    static final int MAX_ORDER = 128;

    /** A row's sum may miss 0 by this share of its diagonal. */
    static final double ROUNDING = 1e-9;

    private static final double MAX_RATIO = 1e18;

    private RateMatrices() {}

    /**
     * A copy of a square matrix of rates, of which only the diagonal may be negative, and only if it is a generator's.
     */
    static double[][] checked(String name, double[][] rows, boolean generator) {
        Require.between("the number of rows of " + name, rows.length, 1, MAX_ORDER);
        for (int i = 0; i < rows.length; i++) {
            Require.that(
                    rows[i].length == rows.length,
                    row(name, i) + " has " + rows[i].length + " numbers, and a square matrix of " + rows.length
                            + " rows needs as many in each");
            for (int j = 0; j < rows.length; j++) {
                double rate = generator && i == j ? -rows[i][j] : rows[i][j];
                if (!(rate >= 0)) {
                    throw new IllegalArgumentException(
                            row(name, i) + " has " + Decimals.text(rows[i][j]) + " in column "
                                    + (j + 1)
                                    + (generator && i == j
                                            ? ". The diagonal is minus the rate of"
                                                    + " leaving the phase, so it cannot be positive"
                                            : ". That is the rate of a move, so it cannot be negative"));
                }
                if (rate > 0 && (rate < 1e-100 || rate > 1e100)) {
                    Require.positive("each rate in " + row(name, i), rate);
                }
            }
        }
        return scaled(rows, 1);
    }

    /** Refuses rates so far apart that their products would leave the range of a double. */
    static void requireComparable(double[][]... matrices) {
        DoubleSummaryStatistics rates = Arrays.stream(matrices)
                .flatMap(Arrays::stream)
                .flatMapToDouble(Arrays::stream)
                .filter(rate -> rate < 0)
                .summaryStatistics();
        Require.that(rates.getMin() / rates.getMax() <= MAX_RATIO, "the rates of two phases are over 1e18 apart");
    }

    static String row(String name, int index) {
        return "row " + (index + 1) + " of " + name;
    }

    /** Refuses a row whose sum is not 0. */
    static void requireZeroSum(String row, double sum, double diagonal) {
        if (!(Math.abs(sum) <= ROUNDING * Math.abs(diagonal))) {
            throw new IllegalArgumentException(row + " sums to " + Decimals.text(sum, 6)
                    + ", and must sum to 0. Its diagonal would have to be " + Decimals.text(diagonal - sum, 10));
        }
    }

    static double[][] scaled(double[][] rows, double factor) {
        return Arrays.stream(rows)
                .map(row -> Arrays.stream(row).map(rate -> rate * factor + 0.0).toArray())
                .toArray(double[][]::new);
    }

    static String text(double[] row) {
        return Decimals.text(Arrays.stream(row).boxed().toList());
    }

    static String text(double[][] rows) {
        return Arrays.stream(rows).map(RateMatrices::text).collect(Collectors.joining(", ", "[", "]"));
    }
}
