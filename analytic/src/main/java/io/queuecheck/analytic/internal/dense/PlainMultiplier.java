package io.queuecheck.analytic.internal.dense;

/**
 * Products in plain Java: a row of the target takes four rows of the right factor at a time, in a loop that the JIT
 * vectorises.
 */
final class PlainMultiplier implements Multiplier {
    /** So many rows and columns of the right factor stay in the second-level cache. */
    private static final int DEPTH = 64;

    private static final int WIDTH = 512;

    @Override
    public void add(Product product) {
        for (int from = product.from(); from < product.to(); from += WIDTH) {
            for (int top = 0; top < product.right().length; top += DEPTH) {
                for (int i = 0; i < product.target().length; i++) {
                    addRow(product, i, top, from, Math.min(product.to(), from + WIDTH));
                }
            }
        }
    }

    private static void addRow(Product product, int i, int top, int from, int to) {
        double[] row = product.target()[i];
        double[] left = product.left()[i];
        double[][] right = product.right();
        int end = Math.min(right.length, top + DEPTH);
        int k = top;
        for (int at = product.first() + k; k + 4 <= end; k += 4, at += 4) {
            if (left[at] != 0 || left[at + 1] != 0 || left[at + 2] != 0 || left[at + 3] != 0) {
                addFour(row, left, at, right, k, from, to);
            }
        }
        for (; k < end; k++) {
            addScaled(row, left[product.first() + k], right[k], from, to);
        }
    }

    private static void addFour(double[] row, double[] left, int at, double[][] right, int k, int from, int to) {
        double a = left[at];
        double b = left[at + 1];
        double c = left[at + 2];
        double d = left[at + 3];
        double[] first = right[k];
        double[] second = right[k + 1];
        double[] third = right[k + 2];
        double[] fourth = right[k + 3];
        for (int j = from; j < to; j++) {
            row[j] = Math.fma(
                    d, fourth[j], Math.fma(c, third[j], Math.fma(b, second[j], Math.fma(a, first[j], row[j]))));
        }
    }

    /** Adds a multiple of some columns of one row to another. */
    static void addScaled(double[] row, double factor, double[] other, int from, int to) {
        if (factor != 0) {
            for (int j = from; j < to; j++) {
                row[j] = Math.fma(factor, other[j], row[j]);
            }
        }
    }
}
