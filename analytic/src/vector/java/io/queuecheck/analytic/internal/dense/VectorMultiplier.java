package io.queuecheck.analytic.internal.dense;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Products on the Vector API, after Goto and van de Geijn (2008). Both factors are copied in strips into the order in
 * which they are read, and a tile of six rows and two vectors of the target stays in registers. With the operands that
 * is fifteen of the sixteen of AVX2.
 */
final class VectorMultiplier implements Multiplier {
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = DOUBLES.length();
    private static final int ROWS = 6;
    private static final int COLUMNS = 2 * LANES;

    /**
     * A strip of the left factor that is so long stays in the first-level cache, and a panel of the right one in the
     * second.
     */
    private static final int DEPTH = 256;

    private static final int PANEL = 144;

    /** The rows of the left factor that are copied at once. */
    private static final int HEIGHT = 1020;

    private static final ThreadLocal<Strips> STRIPS = ThreadLocal.withInitial(Strips::new);

    private static final class Strips {
        private final double[][] left = new double[HEIGHT / ROWS][ROWS * DEPTH];
        private final double[][] right = new double[PANEL / COLUMNS][COLUMNS * DEPTH];

        /** Stands in for a tile that reaches over the edge of the target. */
        private final double[][] edge = new double[ROWS][COLUMNS];
    }

    @Override
    public void add(Product product) {
        Strips strips = STRIPS.get();
        int length = product.right().length;
        int step = (length - 1) / ((length - 1) / DEPTH + 1) + 1;
        for (int low = 0; low < product.target().length; low += HEIGHT) {
            int high = Math.min(product.target().length, low + HEIGHT);
            for (int top = 0; top < length; top += step) {
                int depth = Math.min(step, length - top);
                for (int i = low; i < high; i += ROWS) {
                    packLeft(product.left(), i, product.first() + top, depth, strips.left[(i - low) / ROWS]);
                }
                for (int from = product.from(); from < product.to(); from += PANEL) {
                    int to = Math.min(product.to(), from + PANEL);
                    for (int k = 0; k < depth; k++) {
                        packRight(product.right()[top + k], from, to, k, strips.right);
                    }
                    for (int i = low; i < high; i += ROWS) {
                        addTiles(product.target(), i, from, to, depth, strips.left[(i - low) / ROWS], strips);
                    }
                }
            }
        }
    }

    /** Past the last row it repeats that one. What comes of that is not used. */
    private static void packLeft(double[][] rows, int i, int first, int depth, double[] strip) {
        for (int r = 0; r < ROWS; r++) {
            System.arraycopy(rows[Math.min(i + r, rows.length - 1)], first, strip, r * DEPTH, depth);
        }
    }

    private static void packRight(double[] row, int from, int to, int k, double[][] strips) {
        int number = 0;
        int j = from;
        for (; j + COLUMNS <= to; j += COLUMNS) {
            System.arraycopy(row, j, strips[number++], k * COLUMNS, COLUMNS);
        }
        if (j < to) {
            Arrays.fill(strips[number], k * COLUMNS, (k + 1) * COLUMNS, 0);
            System.arraycopy(row, j, strips[number], k * COLUMNS, to - j);
        }
    }

    private static void addTiles(double[][] target, int i, int from, int to, int depth, double[] left, Strips strips) {
        int rows = Math.min(ROWS, target.length - i);
        for (int j = from, number = 0; j < to; j += COLUMNS, number++) {
            int columns = Math.min(COLUMNS, to - j);
            boolean whole = rows == ROWS && columns == COLUMNS;
            for (int r = 0; !whole && r < rows; r++) {
                System.arraycopy(target[i + r], j, strips.edge[r], 0, columns);
            }
            addTile(whole ? target : strips.edge, whole ? i : 0, whole ? j : 0, depth, left, strips.right[number]);
            for (int r = 0; !whole && r < rows; r++) {
                System.arraycopy(strips.edge[r], 0, target[i + r], j, columns);
            }
        }
    }

    /** Too long for the JIT to inline, which keeps its vectors in registers. */
    private static void addTile(double[][] target, int i, int j, int depth, double[] left, double[] right) {
        DoubleVector c00 = DoubleVector.fromArray(DOUBLES, target[i + 0], j + 0 * LANES);
        DoubleVector c01 = DoubleVector.fromArray(DOUBLES, target[i + 0], j + 1 * LANES);
        DoubleVector c10 = DoubleVector.fromArray(DOUBLES, target[i + 1], j + 0 * LANES);
        DoubleVector c11 = DoubleVector.fromArray(DOUBLES, target[i + 1], j + 1 * LANES);
        DoubleVector c20 = DoubleVector.fromArray(DOUBLES, target[i + 2], j + 0 * LANES);
        DoubleVector c21 = DoubleVector.fromArray(DOUBLES, target[i + 2], j + 1 * LANES);
        DoubleVector c30 = DoubleVector.fromArray(DOUBLES, target[i + 3], j + 0 * LANES);
        DoubleVector c31 = DoubleVector.fromArray(DOUBLES, target[i + 3], j + 1 * LANES);
        DoubleVector c40 = DoubleVector.fromArray(DOUBLES, target[i + 4], j + 0 * LANES);
        DoubleVector c41 = DoubleVector.fromArray(DOUBLES, target[i + 4], j + 1 * LANES);
        DoubleVector c50 = DoubleVector.fromArray(DOUBLES, target[i + 5], j + 0 * LANES);
        DoubleVector c51 = DoubleVector.fromArray(DOUBLES, target[i + 5], j + 1 * LANES);
        // The mask changes nothing, but keeps the JIT from unrolling the loop, which would push the tile out of the
        // registers.
        for (int k = 0; k < depth; k = (k + 1) & (2 * DEPTH - 1)) {
            DoubleVector b0 = DoubleVector.fromArray(DOUBLES, right, k * COLUMNS + 0 * LANES);
            DoubleVector b1 = DoubleVector.fromArray(DOUBLES, right, k * COLUMNS + 1 * LANES);
            DoubleVector a = DoubleVector.broadcast(DOUBLES, left[k + 0 * DEPTH]);
            c00 = a.fma(b0, c00);
            c01 = a.fma(b1, c01);
            a = DoubleVector.broadcast(DOUBLES, left[k + 1 * DEPTH]);
            c10 = a.fma(b0, c10);
            c11 = a.fma(b1, c11);
            a = DoubleVector.broadcast(DOUBLES, left[k + 2 * DEPTH]);
            c20 = a.fma(b0, c20);
            c21 = a.fma(b1, c21);
            a = DoubleVector.broadcast(DOUBLES, left[k + 3 * DEPTH]);
            c30 = a.fma(b0, c30);
            c31 = a.fma(b1, c31);
            a = DoubleVector.broadcast(DOUBLES, left[k + 4 * DEPTH]);
            c40 = a.fma(b0, c40);
            c41 = a.fma(b1, c41);
            a = DoubleVector.broadcast(DOUBLES, left[k + 5 * DEPTH]);
            c50 = a.fma(b0, c50);
            c51 = a.fma(b1, c51);
        }
        c00.intoArray(target[i + 0], j + 0 * LANES);
        c01.intoArray(target[i + 0], j + 1 * LANES);
        c10.intoArray(target[i + 1], j + 0 * LANES);
        c11.intoArray(target[i + 1], j + 1 * LANES);
        c20.intoArray(target[i + 2], j + 0 * LANES);
        c21.intoArray(target[i + 2], j + 1 * LANES);
        c30.intoArray(target[i + 3], j + 0 * LANES);
        c31.intoArray(target[i + 3], j + 1 * LANES);
        c40.intoArray(target[i + 4], j + 0 * LANES);
        c41.intoArray(target[i + 4], j + 1 * LANES);
        c50.intoArray(target[i + 5], j + 0 * LANES);
        c51.intoArray(target[i + 5], j + 1 * LANES);
    }
}
