package io.queuecheck.sim.variates;

import io.queuecheck.model.internal.Phases;
import io.queuecheck.sim.internal.limits.StepLimit;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The times between the events of any {@link Phases}, by following them from phase to phase. A step takes one
 * exponential variate for its length and one uniform for its outcome, by Walker's alias method. Neither depends on the
 * phase, so both are made in blocks, and the walk itself has no branch to mispredict.
 */
final class PhaseWalk implements Consumer<double[]> {

    private static final int FRACTION_BITS = 52;
    private static final long FRACTION = (1L << FRACTION_BITS) - 1;

    private final Phases phases;
    private final Source source;
    private final Consumer<double[]> exponentials;

    /** Each phase has 2^bits columns of the table. A place is the first of them, plus 1 after an event. */
    private final int bits;

    /** For each place, the mean length of its phase in ticks. */
    private final double[] means;

    /** For each column, the fraction below which it leads to its own place, and else to that of its alias. */
    private final long[] thresholds;

    private final int[] outcomes;
    private final double[] lengths = new double[Lanes.BLOCK];
    private final double[] choices = new double[Lanes.BLOCK];
    private int used = Lanes.BLOCK;
    private int place;

    PhaseWalk(Phases phases, double tick, Source source) {
        this.phases = phases;
        this.source = source;
        StepLimit.check(phases);
        exponentials = source.gammas(1, 1);
        List<Map<Integer, Double>> chances =
                IntStream.range(0, phases.count()).mapToObj(this::chances).toList();
        int widest = chances.stream().mapToInt(Map::size).max().orElseThrow();
        bits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, widest - 1));
        means = new double[phases.count() << bits];
        thresholds = new long[means.length];
        outcomes = new int[2 * means.length];
        for (int phase = 0; phase < phases.count(); phase++) {
            means[phase << bits] = 1 / (phases.rate(phase) * tick);
            tabulate(phase << bits, chances.get(phase));
        }
        restart();
    }

    /** The chances of a phase's outcomes. The key is twice the next phase, plus 1 for an event. */
    private Map<Integer, Double> chances(int phase) {
        Map<Integer, Double> chances = new TreeMap<>();
        phases.moves(phase).forEach(move -> chances.put(2 * move.to(), move.chance()));
        double[] events = phases.eventRates(phase);
        for (int next = 0; next < events.length; next++) {
            if (events[next] > 0) {
                chances.put(2 * next + 1, events[next] / phases.rate(phase));
            }
        }
        return chances;
    }

    /** Vose's construction. The library's own table cannot be reached from a loop without calls. */
    private void tabulate(int first, Map<Integer, Double> chances) {
        int width = 1 << bits;
        double[] weights = Arrays.copyOf(
                chances.values().stream().mapToDouble(chance -> chance * width).toArray(), width);
        int[] places = Arrays.copyOf(
                chances.keySet().stream()
                        .mapToInt(key -> ((key / 2) << bits) + key % 2)
                        .toArray(),
                width);
        Deque<Integer> small = new ArrayDeque<>();
        Deque<Integer> large = new ArrayDeque<>();
        for (int column = 0; column < width; column++) {
            (weights[column] < 1 ? small : large).add(column);
            outcomes[2 * (first + column)] = places[column];
            outcomes[2 * (first + column) + 1] = places[column];
        }
        while (!small.isEmpty() && !large.isEmpty()) {
            int column = small.remove();
            int alias = large.remove();
            thresholds[first + column] = Math.round(Math.scalb(weights[column], FRACTION_BITS));
            outcomes[2 * (first + column)] = places[alias];
            weights[alias] -= 1 - weights[column];
            (weights[alias] < 1 ? small : large).add(alias);
        }
    }

    /** Goes to a phase drawn from the long-run law just after an event. */
    void restart() {
        double rest = source.scalar().nextDouble();
        for (int phase = 0; phase < phases.count() && rest >= 0; phase++) {
            place = phases.initial(phase) > 0 ? phase << bits : place;
            rest -= phases.initial(phase);
        }
    }

    int phase() {
        return place >> bits;
    }

    void resume(int phase) {
        place = phase << bits;
    }

    private void refill() {
        if (used == Lanes.BLOCK) {
            exponentials.accept(lengths);
            source.uniforms(choices);
            used = 0;
        }
    }

    /** The leading bits of the uniform pick a column, and the rest one of its two outcomes. */
    private int outcome(int from, double uniform) {
        long fraction = Double.doubleToRawLongBits(1 + uniform) & FRACTION;
        int column = from + (int) (fraction >>> (FRACTION_BITS - bits));
        return outcomes[2 * column + (int) ((((fraction << bits) & FRACTION) - thresholds[column]) >>> 63)];
    }

    /** The next time. The phase may be set between two calls. */
    double next() {
        double time = 0;
        int outcome = 0;
        while ((outcome & 1) == 0) {
            refill();
            time += lengths[used] * means[place];
            outcome = outcome(place, choices[used++]);
            place = outcome & ~1;
        }
        return time;
    }

    @Override
    public void accept(double[] out) {
        int at = place;
        double time = 0;
        for (int filled = 0; filled < out.length; ) {
            refill();
            // A step fills one time at most, so these steps cannot overrun.
            int end = Math.min(Lanes.BLOCK, used + out.length - filled);
            for (int step = used; step < end; step++) {
                time += lengths[step] * means[at];
                out[filled] = time;
                int outcome = outcome(at, choices[step]);
                int event = outcome & 1;
                filled += event;
                time = Double.longBitsToDouble(Double.doubleToRawLongBits(time) & (event - 1));
                at = outcome - event;
            }
            used = end;
        }
        place = at;
    }
}
