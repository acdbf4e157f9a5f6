package io.queuecheck.model.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Small dense Markov chains, by the elimination of Grassmann, Taksar and Heyman (1985). It never subtracts, so small
 * results keep their digits. Moves may be rates or chances, and their diagonal is ignored.
 */
public final class MarkovChains {
    private MarkovChains() {}

    /** The stationary law of a chain in which state 0 can be reached from every other. */
    public static double[] stationary(double[][] moves) {
        double[][] rows = copy(moves);
        for (int last = rows.length - 1; last > 0; last--) {
            double leaving = Arrays.stream(rows[last], 0, last).sum();
            for (int from = 0; from < last; from++) {
                rows[from][last] /= leaving;
                for (int to = 0; to < last; to++) {
                    rows[from][to] += rows[from][last] * rows[last][to];
                }
            }
        }
        double[] law = new double[rows.length];
        law[0] = 1;
        for (int state = 1; state < law.length; state++) {
            for (int from = 0; from < state; from++) {
                law[state] += law[from] * rows[from][state];
            }
        }
        double sum = Arrays.stream(law).sum();
        return Arrays.stream(law).map(weight -> weight / sum).toArray();
    }

    /**
     * The fundamental matrix: from each state, the mean time in each state until the chain is left.
     *
     * @param exits the rate at which it is left from each state
     */
    public static double[][] timesUntilExit(double[][] moves, double[] exits) {
        int size = moves.length;
        double[][] rows = copy(moves);
        double[] out = exits.clone();
        double[][] times = new double[size][size];
        for (int i = 0; i < size; i++) {
            times[i][i] = 1;
        }
        for (int k = 0; k < size; k++) {
            double leaving = out[k] + Arrays.stream(rows[k], k + 1, size).sum();
            out[k] /= leaving;
            for (int j = 0; j < size; j++) {
                rows[k][j] = j > k ? rows[k][j] / leaving : 0;
                times[k][j] /= leaving;
            }
            for (int i = 0; i < size; i++) {
                double via = rows[i][k];
                out[i] += via * out[k];
                for (int j = 0; via > 0 && j < size; j++) {
                    rows[i][j] += via * rows[k][j];
                    times[i][j] += via * times[k][j];
                }
            }
        }
        return times;
    }

    /** The states to which positive moves lead, in any number of steps, from those that pass the test. */
    public static BitSet reached(double[][] moves, IntPredicate start) {
        BitSet reached = new BitSet();
        Deque<Integer> open = new ArrayDeque<>();
        IntStream.range(0, moves.length).filter(start).peek(reached::set).forEach(open::add);
        while (!open.isEmpty()) {
            double[] row = moves[open.pop()];
            for (int to = 0; to < row.length; to++) {
                if (row[to] > 0 && !reached.get(to)) {
                    reached.set(to);
                    open.add(to);
                }
            }
        }
        return reached;
    }

    /** The same moves, reversed. */
    public static double[][] transposed(double[][] moves) {
        return IntStream.range(0, moves.length)
                .mapToObj(j -> Arrays.stream(moves).mapToDouble(row -> row[j]).toArray())
                .toArray(double[][]::new);
    }

    private static double[][] copy(double[][] rows) {
        return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    }
}
