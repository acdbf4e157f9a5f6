package io.queuecheck.analytic.phase;

import io.queuecheck.analytic.internal.markov.DenseMatrices;
import io.queuecheck.analytic.numerics.Wide;
import io.queuecheck.model.QueueModel;
import java.util.Arrays;

/** Moments and outcomes of first passages, from the time that the chain spends in each state before it is absorbed. */
final class Absorption {
    private final QbdChain chain;
    private final LevelReduction reduction;
    private final int first;
    private final int last;

    private Absorption(QbdChain chain, int first, int last) {
        this.chain = chain;
        this.first = first;
        this.last = last;
        reduction = new LevelReduction(chain, first, last);
    }

    /** The passage that ends with the first refusal. */
    static Absorption untilOverflow(PhaseQueue phased) {
        return new Absorption(phased.chain(true), 0, phased.queue().capacity());
    }

    /**
     * The passage from at most {@code start} that ends when the system is empty, or more than {@code top} are present.
     */
    static Absorption untilEmpty(PhaseQueue phased, int start, int top) {
        int last = top == QueueModel.UNBOUNDED ? Math.max(start, phased.queue().servers()) + 1 : top;
        return new Absorption(new QbdChain(phased, top, false), 1, last);
    }

    /** The chance that the passage ends with an empty system. */
    double emptied(int start) {
        double[] flow = chain.fresh(start);
        for (int n = start; n >= first; n--) {
            flow = descend(n, flow);
        }
        flow[flow.length - 1] = 0;
        return DenseMatrices.sum(flow);
    }

    Wide mean(int start) {
        return Wide.of(occupy(source(start))).over(chain.queue().mu());
    }

    /** Half the second moment is the mean time that remains, summed over the time spent in each state. */
    Wide variance(int start) {
        double[][] times = source(start);
        double mean = occupy(times);
        Arrays.stream(times).forEach(row -> DenseMatrices.scale(row, 1 / mean));
        double mu = chain.queue().mu();
        return Wide.of(2 * occupy(times) - mean).times(mean).over(mu).over(mu);
    }

    private double[][] source(int start) {
        return DenseMatrices.of(last + 1, n -> n == start ? chain.fresh(n) : new double[(int) chain.states(n) + 1]);
    }

    private double[] descend(int n, double[] flow) {
        Level level = chain.level(n);
        double[] nobody = new double[level.entries];
        return level.downFlow(nobody, reduction.visits(n, level, nobody, flow));
    }

    /** Replaces the flows that start in each level by the times spent there, and returns the total time. */
    private double occupy(double[][] flows) {
        for (int n = last; n > first; n--) {
            DenseMatrices.addScaled(flows[n - 1], 1, descend(n, flows[n]));
        }
        double total = 0;
        double[] entering = new double[chain.level(first).entries];
        for (int n = first; n <= last; n++) {
            Level level = chain.level(n);
            double[] visits = reduction.visits(n, level, entering, flows[n]);
            entering = level.upFlow(entering, visits);
            Arrays.setAll(flows[n], s -> s < level.states ? visits[s] * level.stay[s] : 0);
            total += DenseMatrices.sum(flows[n]);
        }
        if (last < chain.top()) {
            Level level = chain.level(last);
            double[] all = reduction.summedAbove(entering);
            total += DenseMatrices.dot(level.stay, reduction.visits(last, level, all, level.noFlow()));
        }
        return total;
    }
}
