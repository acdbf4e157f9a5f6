package io.queuecheck.compare.baseline;

import io.queuecheck.compare.CaseKey;
import io.queuecheck.compare.Row;
import io.queuecheck.compare.estimate.Interval;
import io.queuecheck.model.Kind;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One stored number.
 *
 * @param id the columns that tell it from the others: those of the case, then the measure and the method
 * @param kind the method's kind
 * @param value the value
 * @param margin the half-width of a simulation's interval, else 0
 */
public record Entry(List<String> id, Kind kind, double value, double margin) {
    /** The version of the baseline format that is written. */
    public static final int FORMAT = 1;

    /** The columns of a baseline file. */
    public static final List<String> COLUMNS = Stream.concat(
                    CaseKey.COLUMNS.stream(), Stream.of("measure", "method", "kind", "value", "margin"))
            .toList();

    private static final Pattern UNSTORED = Pattern.compile("[\\s\\h\\v\\p{Cc}\\p{Cs}\\u202a-\\u202e\\u2066-\\u2069]+");
    private static final Pattern LEADING = Pattern.compile("^[' ]+");

    /**
     * Copies the id in the form in which it survives a file: without the apostrophes that keep text from being a
     * spreadsheet formula, with straight quotes, and with one space for any run of spaces and control characters.
     */
    public Entry {
        id = id.stream()
                .map(cell -> LEADING.matcher(UNSTORED.matcher(cell).replaceAll(" "))
                        .replaceFirst("")
                        .replace('“', '"')
                        .replace('”', '"')
                        .strip())
                .toList();
    }

    /** The id of a row. */
    public static List<String> id(CaseKey key, Row row) {
        return new Entry(
                        Stream.concat(key.cells().stream(), Stream.of(row.measure(), row.method()))
                                .toList(),
                        row.kind(),
                        0,
                        0)
                .id;
    }

    /** The entry for a row, if it has a value. A simulation without an interval has an infinite margin. */
    public static Optional<Entry> of(CaseKey key, Row row) {
        Double value = row.value();
        Interval interval = row.interval();
        double margin =
                interval != null ? interval.halfWidth() : row.kind() == Kind.SIMULATION ? Double.POSITIVE_INFINITY : 0;
        return value == null ? Optional.empty() : Optional.of(new Entry(id(key, row), row.kind(), value, margin));
    }

    String measure() {
        return id.get(id.size() - 2);
    }

    String method() {
        return id.get(id.size() - 1);
    }

    /** The case, for people. */
    public String queue() {
        return id.get(0) + " (" + id.get(1) + (id.get(3).isEmpty() ? "" : "^" + id.get(3)) + "/" + id.get(2) + "/"
                + id.get(4) + (id.get(5).equals("inf") ? "" : "/" + id.get(5))
                + (id.get(6).equals("whole") ? ", whole" : "") + ", rho " + id.get(7) + ")";
    }
}
