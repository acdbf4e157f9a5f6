package io.queuecheck.reports;

import java.util.Map;
import java.util.TreeMap;

/** The sizes of relative errors, in bounded memory. The median is good to three digits. */
public final class Errors {
    private static final int DROPPED_BITS = 42;
    private static final double MIN_VALUE = 1e-9;

    private final TreeMap<Long, Long> counts = new TreeMap<>();
    private long count;
    private double worst;

    /** No errors yet. */
    public Errors() {}

    /** Adds one. */
    public void add(double error) {
        double size = Math.abs(error);
        counts.merge(
                size < MIN_VALUE ? 0 : Double.doubleToLongBits(Math.min(size, 1 / MIN_VALUE)) >>> DROPPED_BITS,
                1L,
                Long::sum);
        count++;
        worst = Math.max(worst, size);
    }

    /** How many there are. */
    public long count() {
        return count;
    }

    /** The largest. */
    public double worst() {
        return worst;
    }

    /** The median. */
    public double median() {
        return (ranked((count + 1) / 2) + ranked(count / 2 + 1)) / 2;
    }

    /** The size that a share of them do not exceed. */
    public double quantile(double share) {
        return ranked((long) Math.ceil(share * (double) count));
    }

    private double ranked(long rank) {
        long seen = 0;
        for (Map.Entry<Long, Long> bin : counts.entrySet()) {
            seen += bin.getValue();
            if (seen >= rank) {
                return Math.min(
                        worst, Double.longBitsToDouble((bin.getKey() << DROPPED_BITS) | (1L << (DROPPED_BITS - 1))));
            }
        }
        return worst;
    }
}
