package io.queuecheck.model.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** How slowly the phase of a Markovian arrival process changes, and what that does to its gaps. */
public final class Modulation {
    private final Phases phases;
    private final double[] shares;
    private final double[][] generator;

    /** The modulation of these arrivals. */
    public Modulation(Phases phases) {
        this.phases = phases;
        shares = phases.timeShares();
        generator = phases.generator();
    }

    /** From each phase, the mean time in each other until the target is reached. */
    private double[][] timesUntil(int target) {
        double[][] moves = new double[generator.length][];
        for (int i = 0; i < moves.length; i++) {
            moves[i] = i == target ? new double[moves.length] : generator[i].clone();
            moves[i][target] = 0;
        }
        double[][] times =
                MarkovChains.timesUntilExit(moves, phases.byPhase(i -> i == target ? 1 : generator[i][target]));
        times[target][target] = 0;
        return times;
    }

    /** The mean time until a phase is reached, from a moment chosen at random. */
    public double timeToReach(int phase) {
        double[][] times = timesUntil(phase);
        return dot(shares, phases.byPhase(i -> Arrays.stream(times[i]).sum()));
    }

    /**
     * Solves Poisson's equation: from each phase, the mean integral over all time of a function of the phase, less its
     * long-run mean. The solution's own long-run mean is 0.
     */
    public double[] deviation(double[] function) {
        int commonest = IntStream.range(0, shares.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> shares[i]))
                .orElseThrow();
        double mean = dot(shares, function);
        double[] centred = phases.byPhase(i -> function[i] - mean);
        double[][] times = timesUntil(commonest);
        double[] sums = phases.byPhase(i -> dot(times[i], centred));
        double offset = dot(shares, sums);
        return phases.byPhase(i -> sums[i] - offset);
    }

    /**
     * The index of dispersion: the variance of the arrivals in a long time over their mean. Without correlation, the
     * scv.
     */
    public double dispersion() {
        return 1 + 2 * dot(phases.byPhase(phases::initial), deviation(phases.byPhase(phases::exitRate)));
    }

    /** The correlation of one gap with the next. */
    public double correlation() {
        double mean = phases.moment(1);
        double[] weighted = phases.afterRestart(phases.nextRestart(phases.timesFrom(phases.byPhase(phases::initial))));
        return (Arrays.stream(phases.timesFrom(weighted)).sum() - mean * mean) / (phases.moment(2) - mean * mean);
    }

    private static double dot(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> one[i] * other[i])
                .sum();
    }
}
