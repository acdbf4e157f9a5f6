package io.queuecheck.scenarios.text;

import static java.lang.StrictMath.log10;
import static java.lang.StrictMath.pow;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Turns the cells of a column into durations, and refuses to guess where they can be read in two ways. */
final class ColumnReader {
    private static final int ENOUGH_TO_SEE_ORDER = 12;
    /** Epoch seconds from 1973 on. */
    private static final double MIN_EPOCH = 1e8;

    /** Few logs from before this count in thousandths of a second, and several other encodings land there. */
    private static final Instant PLAUSIBLE_FINE_EPOCH = Instant.parse("2000-01-01T00:00:00Z");

    private static final int DECIMAL_DIGITS = 15;
    private static final int MAX_EXACT_POWER_OF_TEN = 22;

    private final Path file;
    private final Cells cells;
    private final Consumer<String> warnings;

    ColumnReader(Path file, Cells cells, Consumer<String> warnings) {
        this.file = file;
        this.cells = cells;
        this.warnings = warnings;
    }

    Measurements read(String kind, String dates) {
        String first = cells.first().orElseThrow(() -> new BadInput(file.toString(), "the column has no values"));
        Measurements data = Numeral.of(first).isPresent() || kind.equals("durations")
                ? numbers(kind, first)
                : gaps(new DateColumn(file, cells).read(dates, warnings));
        if (Arrays.stream(data.times()).noneMatch(time -> time > 0)) {
            throw new BadInput(
                    file.toString(), data.timestamps() ? "needs two different timestamps or more" : "every value is 0");
        }
        return data;
    }

    /** Numbers such as 20240305143000 are dates if every one of them is a valid one. */
    private Measurements numbers(String kind, String first) {
        if (!kind.equals("durations") && Timestamps.isOne(first)) {
            try {
                return gaps(new DateColumn(file, cells).read("", warnings));
            } catch (BadInput notDates) {
                return numbers(kind);
            }
        }
        return numbers(kind);
    }

    private Measurements numbers(String kind) {
        NumberColumn column = new NumberColumn();
        cells.forEach(column::add, warnings);
        double[] values = BadInput.at(file.toString(), column::values);
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        // A log in order of completion is in order only over longer stretches.
        boolean ordered = isOrdered(values, 1) || isOrdered(values, Math.max(1, values.length / 50));
        boolean varied = IntStream.range(1, values.length)
                        .filter(i -> values[i] != values[i - 1])
                        .count()
                >= ENOUGH_TO_SEE_ORDER;
        boolean epoch = range.getMin() >= MIN_EPOCH && range.getMax() < 1.5 * range.getMin();
        if (kind.isEmpty() && ordered != epoch && varied) {
            throw new BadInput(
                    file.toString(),
                    "the values are " + (ordered ? "in order" : "as large as epoch times")
                            + ", so they may be timestamps or durations. Say which: --kind, or kind= in a scenario");
        }
        if (kind.isEmpty() ? !epoch : kind.equals("durations")) {
            return new Measurements(values, false);
        }
        if (epoch) {
            return gaps(epochNanos(range.getMin()));
        }
        Arrays.sort(values);
        return new Measurements(decimalGaps(values), true);
    }

    /** The gaps as the decimals give them: 1000.3 − 1000.2 is 0.1, which in doubles it is not. */
    private static double[] decimalGaps(double[] sorted) {
        double places = DECIMAL_DIGITS - 1 - Math.floor(log10(sorted[sorted.length - 1]));
        boolean decimal = places >= 0 && places <= MAX_EXACT_POWER_OF_TEN;
        double scale = decimal ? BigDecimal.TEN.pow((int) places).doubleValue() : 1;
        return IntStream.range(1, sorted.length)
                .mapToDouble(i -> decimal
                        ? (Math.rint(sorted[i] * scale) - Math.rint(sorted[i - 1] * scale)) / scale
                        : sorted[i] - sorted[i - 1])
                .toArray();
    }

    private static boolean isOrdered(double[] values, int lag) {
        long rises = IntStream.range(lag, values.length)
                .filter(i -> values[i] > values[i - lag])
                .count();
        long falls = IntStream.range(lag, values.length)
                .filter(i -> values[i] < values[i - lag])
                .count();
        return rises + falls >= ENOUGH_TO_SEE_ORDER && Math.min(rises, falls) <= (rises + falls) / 10;
    }

    /** Read again, since a double cannot hold epoch nanoseconds. The size tells seconds from their thousandths. */
    private long[] epochNanos(double earliest) {
        int shift = 9 - 3 * Math.min(3, (int) (log10(earliest / MIN_EPOCH) / 3));
        Instant first = Instant.EPOCH.plusSeconds((long) (earliest * pow(10, shift - 9)));
        if (shift < 9 && first.isBefore(PLAUSIBLE_FINE_EPOCH)) {
            warnings.accept(file + ": the timestamps were read as epoch "
                    + List.of("nano", "micro", "milli").get(shift / 3) + "seconds, which puts the first at "
                    + first
                    + ". If they are something else, such as Windows ticks or yyMMddHHmmss, the gaps"
                    + " are wrong: convert them to ISO 8601");
        }
        LongStream.Builder nanos = LongStream.builder();
        cells.forEach(
                cell -> {
                    BigDecimal time = Numeral.decimal("a timestamp", cell).movePointRight(shift);
                    if (time.doubleValue() > 9e18) {
                        throw new IllegalArgumentException(
                                BadInput.quote(cell) + " is not an epoch time before the year 2255");
                    }
                    nanos.add(time.longValue());
                },
                warning -> {});
        return nanos.build().toArray();
    }

    private Measurements gaps(long[] nanos) {
        long falls = IntStream.range(1, nanos.length)
                .filter(i -> nanos[i] < nanos[i - 1])
                .count();
        if (falls > 0 && IntStream.range(1, nanos.length).anyMatch(i -> nanos[i] > nanos[i - 1])) {
            warnings.accept(file + ": " + falls + " timestamps were earlier than the one before; all were sorted");
        }
        Arrays.sort(nanos);
        return new Measurements(
                IntStream.range(1, nanos.length)
                        .mapToDouble(i -> seconds(nanos, i))
                        .toArray(),
                true);
    }

    private static double seconds(long[] nanos, int index) {
        return (double) (nanos[index] - nanos[index - 1]) / 1e9;
    }
}
