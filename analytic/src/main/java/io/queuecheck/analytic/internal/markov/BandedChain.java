package io.queuecheck.analytic.internal.markov;

import io.queuecheck.analytic.internal.BeyondLimit;
import io.queuecheck.analytic.numerics.Wide;
import java.util.Arrays;

/**
 * A Markov chain whose moves go only so far down and up. Its stationary law is found by the elimination of Grassmann,
 * Taksar and Heyman (1985), which never subtracts, and costs the number of states times the two reaches.
 */
public final class BandedChain {
    private static final double MAX_PRODUCTS = 4e9;
    private static final double MAX_NUMBERS = 3e7;

    private final int down;
    private final int up;
    private final double[][] rows;

    /** A chain without moves yet. State 0 must be reachable from every other. */
    public BandedChain(long states, long down, long up) {
        this.down = (int) Math.min(down, states - 1);
        this.up = (int) Math.min(up, states - 1);
        BeyondLimit.check((double) states * (this.down + this.up + 4.0), MAX_NUMBERS, "numbers in memory");
        BeyondLimit.check((double) states * this.down * this.up, MAX_PRODUCTS, "products");
        rows = new double[(int) states][this.down + this.up + 1];
    }

    /** Adds to the chance of a move. */
    public void add(int from, int to, double chance) {
        rows[from][to - from + down] += chance;
    }

    /** Weights that are proportional to the stationary law, with 1 for state 0. The moves are spoilt. */
    public Wide[] weights() {
        for (int last = rows.length - 1; last > 0; last--) {
            int reach = Math.min(down, last);
            double leaving = Arrays.stream(rows[last], down - reach, down).sum();
            if (!(leaving > 1e-290)) {
                throw BeyondLimit.because("at this load a step of the chain is beyond the range of a double");
            }
            for (int from = Math.max(0, last - up); from < last; from++) {
                double[] row = rows[from];
                int column = last - from + down;
                double visits = row[column] / leaving;
                row[column] = visits;
                for (int back = 1; visits > 0 && back <= reach; back++) {
                    row[column - back] += visits * rows[last][down - back];
                }
            }
        }
        Wide[] weights = new Wide[rows.length];
        weights[0] = Wide.ONE;
        for (int state = 1; state < rows.length; state++) {
            weights[state] = Wide.ZERO;
            for (int from = Math.max(0, state - up); from < state; from++) {
                weights[state] = weights[state].plus(weights[from].times(rows[from][state - from + down]));
            }
        }
        return weights;
    }
}
