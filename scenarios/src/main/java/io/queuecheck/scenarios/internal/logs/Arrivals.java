package io.queuecheck.scenarios.internal.logs;

import io.queuecheck.model.Traffic;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;

/** The usable rows of a log: arrival times in decimal units and, beside each, the bits of any service time. */
final class Arrivals {
    private final long[] times;
    private final long[] services;
    private final int scale;

    Arrivals(DecimalColumn times, LongColumn services) {
        scale = times.scale();
        this.times = times.drain();
        this.services = services.drain();
    }

    int size() {
        return times.length;
    }

    BigDecimal time(int row) {
        return BigDecimal.valueOf(times[row], scale);
    }

    /** The time since the row before. */
    double gap(int row) {
        return BigDecimal.valueOf(times[row] - times[row - 1], scale).doubleValue();
    }

    /** From the earliest time to the latest, in any order of rows. */
    double span() {
        LongSummaryStatistics range = Arrays.stream(times).summaryStatistics();
        return size() == 0
                ? 0
                : BigDecimal.valueOf(range.getMax() - range.getMin(), scale).doubleValue();
    }

    /** Whether the two differ at most in when they start. */
    boolean isShiftOf(Arrivals other) {
        return Arrays.equals(services, other.services)
                && IntStream.range(1, size()).allMatch(row -> gap(row) == other.gap(row));
    }

    /** The number of rows that are earlier than the one before; 0 if the log simply runs backwards. */
    long disorder() {
        return IntStream.range(1, size()).anyMatch(row -> times[row] > times[row - 1])
                ? IntStream.range(1, size())
                        .filter(row -> times[row] < times[row - 1])
                        .count()
                : 0;
    }

    /** Sorts by time, and keeps rows of one time in their order. */
    void sort() {
        if (services.length == 0) {
            Arrays.sort(times);
        } else if (IntStream.range(1, size()).anyMatch(row -> times[row] < times[row - 1])) {
            mergeSort(0, size(), new long[size() / 2], new long[size() / 2]);
        }
    }

    /** The library sorts no pairs of primitives. This takes one pass over rows that are in order already. */
    private void mergeSort(int from, int to, long[] spareTimes, long[] spareServices) {
        int half = (to - from) / 2;
        if (half == 0) {
            return;
        }
        mergeSort(from, from + half, spareTimes, spareServices);
        mergeSort(from + half, to, spareTimes, spareServices);
        if (times[from + half - 1] <= times[from + half]) {
            return;
        }
        System.arraycopy(times, from, spareTimes, 0, half);
        System.arraycopy(services, from, spareServices, 0, half);
        for (int left = 0, right = from + half, next = from; left < half; next++) {
            boolean fromRight = right < to && times[right] < spareTimes[left];
            times[next] = fromRight ? times[right] : spareTimes[left];
            services[next] = fromRight ? services[right++] : spareServices[left++];
        }
    }

    /** Of sorted rows, the number before a time. */
    int before(BigDecimal time) {
        int low = 0;
        int high = size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (time(middle).compareTo(time) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** A range of sorted rows. */
    Traffic traffic(int from, int to) {
        return services.length == 0
                ? Traffic.ofArrivals(to - from, i -> gap(from + i))
                : Traffic.of(to - from, i -> gap(from + i), i -> Double.longBitsToDouble(services[from + i]));
    }
}
