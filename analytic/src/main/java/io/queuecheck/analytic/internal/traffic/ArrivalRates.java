package io.queuecheck.analytic.internal.traffic;

import static java.lang.StrictMath.sqrt;

import io.queuecheck.model.internal.TimeText;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** The arrival rate over the span of a log: its range, and whether it follows a cycle. */
public final class ArrivalRates {
    private static final int MAX_BINS = 1 << 14;
    private static final int MIN_BINS = 32;
    private static final int ARRIVALS_IN_A_BIN = 8;

    /** A swing that repeats less often than this is a drift. */
    private static final int MIN_REPEATS = 3;

    private static final int NEIGHBOURS = 12;

    /**
     * A frequency of a random log exceeds its neighbours' median power so many times in under one of a million tries.
     */
    private static final double PEAK = 40;

    private static final double MIN_AMPLITUDE = 0.12;

    private final int size;
    private final IntToDoubleFunction gap;
    private final double span;

    /**
     * A regular swing of the rate.
     *
     * @param period its length
     * @param amplitude that of a sine wave, over the mean rate
     */
    public record Cycle(double period, double amplitude) {
        /** For a sentence, such as "a daily cycle", given that the period is in seconds. */
        public String name() {
            return Math.abs(period / 86_400 - 1) < 0.05 ? "a daily cycle" : "a cycle of " + TimeText.of(period, 2);
        }
    }

    /** The rates of arrivals that follow each other at so many gaps. */
    public ArrivalRates(int size, IntToDoubleFunction gap) {
        this.size = size;
        this.gap = gap;
        span = IntStream.range(0, size).mapToDouble(gap).sum();
    }

    /** The rate in each of so many equal parts of the span. */
    public double[] inParts(int parts) {
        return Arrays.stream(counts(parts, span / parts, 0))
                .map(count -> count * parts / span)
                .toArray();
    }

    private double[] counts(int bins, double width, double offset) {
        double[] counts = new double[bins];
        double time = offset;
        for (int i = 0; i < size; i++) {
            time += gap.applyAsDouble(i);
            counts[Math.min(bins - 1, (int) (time / width))]++;
        }
        return counts;
    }

    /** The strongest peak of the periodogram, if it stands far above the frequencies around it. */
    public Optional<Cycle> cycle() {
        // Bins are whole multiples of the shortest gap, or the ticks of a coarse clock would beat against them.
        double step = IntStream.range(0, size)
                .mapToDouble(gap)
                .filter(time -> time > 0)
                .min()
                .orElse(1);
        double width = step * Math.ceil(span / Math.min(MAX_BINS, size / ARRIVALS_IN_A_BIN + 1) / step);
        int bins = (int) (span / width);
        if (bins < MIN_BINS) {
            return Optional.empty();
        }
        // The last bin is cut short, and so is left out.
        double[] counts = Arrays.copyOf(counts(bins + 1, width, step / 2), bins);
        double mean = Arrays.stream(counts).average().orElseThrow();
        // Padding gives several frequencies for each whole number of repeats, and the taper keeps a peak from leaking.
        double[][] wave = new double[2][8 * Integer.highestOneBit(bins)];
        for (int i = 0; i < bins; i++) {
            wave[0][i] = (counts[i] / mean - 1) * (1 - StrictMath.cos(2 * Math.PI * (i + 0.5) / bins));
        }
        FastFourierTransformer.transformInPlace(wave, DftNormalization.STANDARD, TransformType.FORWARD);
        double perRepeat = (double) wave[0].length / bins;
        double[] power = IntStream.range(0, wave[0].length / 2)
                .mapToDouble(i -> wave[0][i] * wave[0][i] + wave[1][i] * wave[1][i])
                .toArray();
        int peak = IntStream.range((int) ((MIN_REPEATS - 0.5) * perRepeat), power.length - 1)
                .boxed()
                .max(Comparator.comparingDouble(i -> power[i]))
                .orElseThrow();
        double amplitude = 2 * sqrt(power[peak]) / bins;
        return amplitude > MIN_AMPLITUDE && standsOut(power, peak, perRepeat)
                ? Optional.of(new Cycle(width * wave[0].length / peak, amplitude))
                : Optional.empty();
    }

    /** On both sides, since the power of a mere drift also falls steeply, but only towards high frequencies. */
    private static boolean standsOut(double[] power, int peak, double perRepeat) {
        for (int side = -1; side <= 1; side += 2) {
            double stride = side * perRepeat;
            double[] around = IntStream.rangeClosed(2, NEIGHBOURS)
                    .map(i -> peak + (int) Math.round(i * stride))
                    .filter(i -> i >= 0 && i < power.length)
                    .mapToDouble(i -> power[i])
                    .sorted()
                    .toArray();
            if (around.length > 0 && power[peak] < PEAK * around[around.length / 2]) {
                return false;
            }
        }
        return true;
    }
}
