package io.queuecheck.scenarios.text;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Reads a column of dates with times, and refuses to guess the order of day, month and year where it matters. */
final class DateColumn {
    /** Days that are taken for years stretch a log over at least this long. */
    private static final Duration ABOUT_A_YEAR = Duration.ofDays(360);

    private final Path file;
    private final Cells cells;
    private long rowsRead;

    DateColumn(Path file, Cells cells) {
        this.file = file;
        this.cells = cells;
    }

    /** The times in the file's order, in nanoseconds. The order of dates may be empty, to tell it from the values. */
    long[] read(String order, Consumer<String> warnings) {
        if (!order.isEmpty()) {
            return nanos(new Dates(DateOrder.valueOf(order.toUpperCase(Locale.ROOT))), warnings);
        }
        Map<DateOrder, long[]> readings = new EnumMap<>(DateOrder.class);
        NavigableMap<Long, BadInput> failures = new TreeMap<>();
        for (DateOrder each : DateOrder.values()) {
            Dates dates = new Dates(each);
            try {
                long[] times = nanos(dates, readings.isEmpty() ? warnings : warning -> {});
                if (!dates.orderMattered()) {
                    return times;
                }
                if (readings.isEmpty()
                        || isRival(
                                each, dates, times, readings.values().iterator().next())) {
                    readings.put(each, times);
                } else if (each == DateOrder.MDY
                        && 2 * span(times) < span(readings.values().iterator().next())) {
                    warnings.accept(file
                            + ": dates with dots were read with the day first, though the month first"
                            + " gives a much shorter log. If that is meant, say so: --dates"
                            + " mdy, or dates= in a scenario");
                }
            } catch (BadInput invalid) {
                if (!dates.orderMattered()) {
                    throw invalid;
                }
                failures.putIfAbsent(rowsRead, invalid);
            }
        }
        if (readings.size() > 1) {
            throw new BadInput(
                    file.toString(),
                    "the dates may have the "
                            + (readings.containsKey(DateOrder.YMD) ? "year first or last" : "day or the month first")
                            + ". Say which: --dates "
                            + readings.keySet().stream()
                                    .map(DateOrder::toString)
                                    .collect(Collectors.joining(" or ")) + ", or dates= in a scenario");
        }
        return readings.values().stream()
                .findFirst()
                .orElseThrow(() -> failures.lastEntry().getValue());
    }

    /** Whether a later reading gives other gaps than the first, and could be what was meant. */
    private static boolean isRival(DateOrder order, Dates dates, long[] times, long[] first) {
        // No country writes the month first with dots.
        boolean unusual = order == DateOrder.MDY
                ? dates.hadOnlyDots()
                : span(times) > Math.max(span(first), (double) ABOUT_A_YEAR.toNanos());
        return !unusual && IntStream.range(1, times.length).anyMatch(i -> times[i] - times[0] != first[i] - first[0]);
    }

    private static double span(long[] times) {
        LongSummaryStatistics range = Arrays.stream(times).summaryStatistics();
        return (double) range.getMax() - (double) range.getMin();
    }

    private long[] nanos(Dates dates, Consumer<String> warnings) {
        Timestamps timestamps = new Timestamps(dates);
        LongStream.Builder nanos = LongStream.builder();
        rowsRead = 0;
        cells.forEach(
                cell -> {
                    NumberColumn.requireRoom(++rowsRead);
                    nanos.add(timestamps
                            .parse(cell)
                            .orElseThrow(() -> new IllegalArgumentException(
                                    BadInput.quote(cell) + (rowsRead == 1 ? " is neither a number nor" : " is not")
                                            + " a date and time such as 2024-03-05T14:30:00.250Z")));
                },
                warnings);
        return nanos.build().toArray();
    }
}
