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

    public int count() {
        return count;
    }
}
