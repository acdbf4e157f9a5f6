package io.queuecheck.analytic.internal.markov;

import java.util.Arrays;

/** A sparse matrix of transition probabilities, as a list of moves in the order in which they were added. */
public final class SparseTransitions {
    private int[] from = new int[4];
    private int[] to = new int[4];
    private double[] chance = new double[4];
    private int count;

    public void add(int source, int target, double probability) {
        if (probability == 0) {
            return;
        }
        if (count == from.length) {
            from = Arrays.copyOf(from, 2 * count);
            to = Arrays.copyOf(to, 2 * count);
            chance = Arrays.copyOf(chance, 2 * count);
        }
        from[count] = source;
        to[count] = target;
        chance[count++] = probability;
    }

    /**
     * Adds flow·matrix to the target and returns it. Where all moves lead forward and the target is the flow itself,
     * the result counts the visits along every path.
     */
    public double[] carry(double[] flow, double[] target) {
        for (int i = 0; i < count; i++) {
            target[to[i]] += flow[from[i]] * chance[i];
        }
        return target;
    }

    /** Adds matrix·values to the target and returns it. */
    double[] expect(double[] values, double[] target) {
        for (int i = 0; i < count; i++) {
            target[from[i]] += chance[i] * values[to[i]];
        }
        return target;
    }

    /** Takes one move. */
    @FunctionalInterface
    interface MoveConsumer {
        void accept(int source, int target, double probability);
    }

    void forEach(MoveConsumer consumer) {
        for (int i = 0; i < count; i++) {
            consumer.accept(from[i], to[i], chance[i]);
        }
    }

    void forEachReversed(MoveConsumer consumer) {
        for (int i = count - 1; i >= 0; i--) {
            consumer.accept(from[i], to[i], chance[i]);
        }
    }

    public int count() {
        return count;
    }

    /**
     * Adds matrix·rows to the target. The moves are taken last first, so where all lead forward and the rows are the
     * target itself, the result sums over every path.
     */
    public void gather(double[][] rows, double[][] target) {
        for (int i = count - 1; i >= 0; i--) {
            DenseMatrices.addScaled(target[from[i]], chance[i], rows[to[i]]);
        }
    }

    /** Adds some columns of the matrix, from a first one and as many as fit, to the target. */
    public void addColumns(int first, int columns, double[][] target) {
        for (int i = 0; i < count; i++) {
            if (to[i] >= first && to[i] < first + columns) {
                target[from[i]][to[i] - first] += chance[i];
            }
        }
    }

    /** The columns that are not all 0, in ascending order. */
    public int[] targets() {
        return Arrays.stream(to, 0, count).distinct().sorted().toArray();
    }

    /** {@code carry(row, row)} for each row. Four go together, since each move must wait for the one before. */
    public void spreadAll(double[][] rows) {
        int done = 0;
        for (; done + 4 <= rows.length; done += 4) {
            double[] first = rows[done];
            double[] second = rows[done + 1];
            double[] third = rows[done + 2];
            double[] fourth = rows[done + 3];
            for (int i = 0; i < count; i++) {
                int source = from[i];
                int target = to[i];
                double share = chance[i];
                first[target] += first[source] * share;
                second[target] += second[source] * share;
                third[target] += third[source] * share;
                fourth[target] += fourth[source] * share;
            }
        }
        for (; done < rows.length; done++) {
            carry(rows[done], rows[done]);
        }
    }
}
