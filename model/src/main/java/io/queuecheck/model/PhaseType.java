package io.queuecheck.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A row of exponential phases. A time starts in some phase, and after each phase either ends or goes on to the next.
 * Erlang, Coxian, hyperexponential and hyper-Erlang laws all have this form, and a {@link GeneralPhaseType} does not.
 */
public final class PhaseType {
    /** The most phases that a law may have. */
    public static final int MAX_PHASES = 10_000;

    private final double[] initial;
    private final double[] rates;
    private final double[] onward;

    private PhaseType(double[] initial, double[] rates, double[] onward) {
        this.initial = initial;
        this.rates = rates;
        this.onward = onward;
    }

    /** Phases in series, entered at the first. Those that cannot be reached are dropped. */
    static PhaseType series(List<Double> rates, List<Double> continuations) {
        int phases = 1;
        while (phases < rates.size() && continuations.get(phases - 1) > 0) {
            phases++;
        }
        double[] initial = new double[phases];
        initial[0] = 1;
        double[] onward = Arrays.copyOf(array(continuations), phases);
        return new PhaseType(initial, Arrays.copyOf(array(rates), phases), onward);
    }

    /** Phases side by side, of which a time uses one. Those that are never chosen are dropped. */
    static PhaseType parallel(List<Double> probabilities, List<Double> rates) {
        int[] used = IntStream.range(0, rates.size())
                .filter(i -> probabilities.get(i) > 0)
                .toArray();
        return new PhaseType(
                Arrays.stream(used).mapToDouble(probabilities::get).toArray(),
                Arrays.stream(used).mapToDouble(rates::get).toArray(),
                new double[used.length]);
    }

    /** Erlang branches side by side, of which a time uses one. Those that are never chosen are dropped. */
    static PhaseType branches(List<Double> probabilities, List<Integer> lengths, List<Double> rates) {
        List<Double> initial = new ArrayList<>();
        List<Double> each = new ArrayList<>();
        List<Double> onward = new ArrayList<>();
        for (int branch = 0; branch < rates.size(); branch++) {
            for (int i = 0; probabilities.get(branch) > 0 && i < lengths.get(branch); i++) {
                initial.add(i == 0 ? probabilities.get(branch) : 0);
                each.add(rates.get(branch));
                onward.add(i + 1 < lengths.get(branch) ? 1.0 : 0.0);
            }
        }
        return new PhaseType(array(initial), array(each), array(onward));
    }

    private static double[] array(List<Double> values) {
        return values.stream().mapToDouble(v -> v).toArray();
    }

    /** The number of phases. */
    public int phases() {
        return rates.length;
    }

    /**
     * The chance of starting in the phase, counted from 0.
     *
     * @param phase the phase, counted from 0
     */
    public double initial(int phase) {
        return initial[phase];
    }

    /**
     * The rate at which the phase is left.
     *
     * @param phase the phase, counted from 0
     */
    public double rate(int phase) {
        return rates[phase];
    }

    /**
     * The chance that the next phase follows this one. It is 0 for the last.
     *
     * @param phase the phase, counted from 0
     */
    public double onward(int phase) {
        return onward[phase];
    }

    /**
     * The rate at which the time ends from the phase.
     *
     * @param phase the phase, counted from 0
     */
    public double exitRate(int phase) {
        return rates[phase] * (1 - onward[phase]);
    }

    boolean isMemoryless() {
        return IntStream.range(0, phases()).allMatch(i -> exitRate(i) == exitRate(0));
    }
}
