package io.queuecheck.sim;

import io.queuecheck.model.Decimals;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.sim.variates.Inputs;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The waits of a replication's admitted customers, in bounded memory: exact counts at the times asked for and, for
 * quantiles, a histogram whose bins are at most 0.2% wide.
 */
public final class Waits implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int BIN_BITS = 9;
    private static final int BINS_IN_AN_OCTAVE = 1 << BIN_BITS;
    private static final int OCTAVES = 64;
    private static final long FIRST_BIN = Double.doubleToRawLongBits(1) >> (52 - BIN_BITS);

    private final double tick;
    private final double[] times;
    private final double[] limits;
    private final long[] within;
    private final long[][] octaves;
    private long count;
    private long prompt;

    Waits(List<Measure> measures, double tick) {
        this.tick = tick;
        times = measures.stream()
                .filter(m -> m.quantity() == Quantity.WAIT_CDF)
                .mapToDouble(Measure::time)
                .toArray();
        limits = Arrays.stream(times).map(time -> Inputs.ticksUpTo(time, tick)).toArray();
        within = new long[times.length];
        octaves = new long[measures.stream().anyMatch(m -> m.quantity() == Quantity.WAIT_QUANTILE) ? OCTAVES : 0][0];
    }

    boolean isWanted() {
        return times.length + octaves.length > 0;
    }

    void add(double ticks) {
        count++;
        for (int i = 0; i < limits.length; i++) {
            within[i] += ticks <= limits[i] ? 1 : 0;
        }
        if (ticks < 1) {
            prompt++;
        } else if (octaves.length > 0) {
            int bin = (int) ((Double.doubleToRawLongBits(ticks) >> (52 - BIN_BITS)) - FIRST_BIN);
            int octave = Math.min(OCTAVES - 1, bin >> BIN_BITS);
            if (octaves[octave].length == 0) {
                octaves[octave] = new long[BINS_IN_AN_OCTAVE];
            }
            octaves[octave][bin & (BINS_IN_AN_OCTAVE - 1)]++;
        }
    }

    Ratio atMost(double time) {
        int index = IntStream.range(0, times.length)
                .filter(i -> times[i] == time)
                .findFirst()
                .orElseThrow();
        return new Ratio((double) within[index], (double) count);
    }

    /** The number of edges of the histogram. */
    public static int edges() {
        return OCTAVES * BINS_IN_AN_OCTAVE + 1;
    }

    /** The time at an edge. Edge 0 is the time 0. */
    public double timeAt(int edge) {
        return edge == 0 ? 0 : Decimals.tidy(Double.longBitsToDouble((FIRST_BIN + edge) << (52 - BIN_BITS)) * tick);
    }

    /** The share of waits up to an edge. */
    public Ratio upTo(int edge) {
        long sum = prompt;
        for (int octave = 0; octave < octaves.length; octave++) {
            for (int i = Math.min(octaves[octave].length, edge - octave * BINS_IN_AN_OCTAVE) - 1; i >= 0; i--) {
                sum += octaves[octave][i];
            }
        }
        return new Ratio((double) sum, (double) count);
    }
}
