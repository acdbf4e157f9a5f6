package io.queuecheck.scenarios.internal.logs;

import io.queuecheck.compare.estimate.Interval;
import io.queuecheck.scenarios.internal.cells.CellKinds;
import io.queuecheck.scenarios.internal.cells.Durations;
import io.queuecheck.scenarios.internal.cells.Numbers;
import io.queuecheck.scenarios.internal.cells.Timestamps;
import io.queuecheck.scenarios.internal.cells.Unit;
import io.queuecheck.scenarios.internal.tables.Table;
import io.queuecheck.scenarios.text.Numeral;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The instants in one table, as seconds on the log's clock: a column, or a date and a time in two. */
final class InstantColumn {
    /** Epoch seconds from 1973 on. */
    static final double MIN_EPOCH = 1e8;

    /** No two epoch times of one log differ by this factor. */
    static final double EPOCH_SPREAD = 1.5;

    /** A spreadsheet's days from the year 2000 to 2050, and its day for the start of 1970. */
    private static final Interval SERIAL_DAYS = new Interval(36_526, 54_789);

    private static final BigDecimal SERIAL_EPOCH = Unit.DAYS.inSeconds(BigDecimal.valueOf(25_569));

    private static final int LOOKED_AT = 40;
    private static final int NANO_DIGITS = 9;
    private static final Pattern MIDNIGHT = Pattern.compile("[T ]0?0:00(:00(\\.0+)?)?$");

    private final int first;
    private final int second;
    private final String label;
    private final Form form;
    private final Optional<Unit> unit;
    private final Numbers numbers;
    private final Durations durations;

    /** The middle of the sample in seconds, if the numbers are epoch times. */
    private final double epoch;

    /** Whether the numbers could be the dates of a spreadsheet. */
    private final boolean serial;

    /** How the instants are written. */
    enum Form {
        DATE,
        EPOCH,
        /** As on a clock, without a date. */
        CLOCK,
        /** Numbers from an origin of the log's own. */
        NUMBER
    }

    InstantColumn(Table table, String written) {
        ColumnName name = ColumnName.of(written).in(table);
        int plus =
                Columns.find(table, name.body()).isPresent() ? -1 : name.body().indexOf('+');
        first = Columns.require(
                table, plus < 0 ? name.body() : name.body().substring(0, plus).strip());
        second = plus < 0
                ? -1
                : Columns.require(table, name.body().substring(plus + 1).strip());
        label = Columns.label(table, first) + (plus < 0 ? "" : " with " + Columns.label(table, second));
        List<String> sample = table.sample(first);
        numbers = table.primed(new Numbers(), first);
        Optional<Unit> known = name.unit()
                .or(() -> table.unit(first))
                .or(() -> Unit.inName(table.names().get(first)));
        double middle = median(sample);
        unit = known.or(() -> Optional.of(Unit.ofEpoch(middle)).filter(any -> middle >= MIN_EPOCH));
        durations = new Durations(numbers, unit);
        epoch = unit.orElse(Unit.SECONDS).inSeconds(BigDecimal.valueOf(middle)).doubleValue();
        // Seconds since midnight have that size too, and fewer decimals.
        serial = SERIAL_DAYS.contains(middle)
                && (unit.isPresent() || mostly(sample, cell -> cell.matches("\\d{5}[.,]\\d{5,}")));
        boolean dated = second >= 0 || (holdsDates(sample) && (name.unit().isEmpty() || middle == 0));
        form = dated
                ? Form.DATE
                : mostly(sample, Durations::isClock) ? Form.CLOCK : epoch >= MIN_EPOCH ? Form.EPOCH : Form.NUMBER;
    }

    /** Whether most of the first cells pass the test. */
    static boolean mostly(List<String> cells, Predicate<String> test) {
        return 2 * cells.stream().limit(LOOKED_AT).filter(test).count() > Math.min(LOOKED_AT, cells.size());
    }

    /** Numbers such as 20240305143000 are dates only if all of them are valid ones. */
    static boolean holdsDates(List<String> cells) {
        if (mostly(cells, cell -> Numeral.of(cell).isPresent())) {
            return cells.stream()
                    .filter(cell -> Numeral.of(cell).isPresent())
                    .limit(10 * LOOKED_AT)
                    .allMatch(Timestamps::isOne);
        }
        return !mostly(cells, Durations::isOne)
                && cells.stream().limit(LOOKED_AT).anyMatch(Timestamps::isOne);
    }

    /** Of the cells that are numbers; 0 if there is none. */
    static double median(List<String> cells) {
        double[] values = cells.stream()
                .limit(LOOKED_AT)
                .flatMap(cell -> Numeral.of(cell).stream())
                .mapToDouble(numeral -> Double.parseDouble(numeral.digits()))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return values.length == 0 ? 0 : values[values.length / 2];
    }

    Form form() {
        return form;
    }

    /** Whether the instants are seconds since 1970. */
    boolean isDated() {
        return form == Form.DATE || form == Form.EPOCH;
    }

    /** The unit of bare numbers. */
    Optional<Unit> unit() {
        return unit;
    }

    /** Whether the two take their dates from one column, so that a time after midnight gets the day before. */
    boolean sharesDateWith(InstantColumn other) {
        return second >= 0 && other.second >= 0 && first == other.first;
    }

    /** The text of a row's instant. */
    String text(List<String> row) {
        String cell = Table.cell(row, first);
        if (second < 0 || CellKinds.isMissing(cell)) {
            return cell;
        }
        String time = Table.cell(row, second);
        if (CellKinds.isMissing(time)) {
            return time;
        }
        // A spreadsheet drops the leading zero of 093000, and adds midnight to a date.
        String clock = time.indexOf(':') < 0 && time.matches("\\d{5,6}(\\.\\d+)?")
                ? time.replaceFirst("^(\\d?\\d)(\\d\\d)(\\d\\d)(?!\\d)", "$1:$2:$3")
                : time;
        return (cell.indexOf(':') < 0 ? cell : MIDNIGHT.matcher(cell).replaceFirst("")) + " " + clock;
    }

    /** The instant of a text, which {@code timestamps} reads if it has a date. */
    BigDecimal read(String text, Timestamps timestamps) {
        if (form == Form.DATE) {
            OptionalLong nanos = timestamps.parse(text);
            if (nanos.isEmpty()) {
                throw Unusable.not("a date and time such as 2024-03-05T14:30:00.250Z", text);
            }
            return BigDecimal.valueOf(nanos.getAsLong(), NANO_DIGITS);
        }
        BigDecimal seconds = durations.read(text);
        if (seconds == null || seconds.precision() - seconds.scale() > 100) {
            throw Unusable.not(form == Form.NUMBER ? "a number or a date and time" : "a time like the others", text);
        }
        if (form == Form.EPOCH) {
            double ratio = seconds.doubleValue() / epoch;
            if (ratio <= 0) {
                throw Unusable.missing(text);
            }
            if (ratio > EPOCH_SPREAD || ratio < 1 / EPOCH_SPREAD) {
                throw Unusable.wrong(
                        text,
                        "is decades from the other times, read as epoch " + unit.orElse(Unit.SECONDS)
                                + ". If they count something else, add its unit to the column's name, such as :us");
            }
        }
        return serial && form == Form.EPOCH ? seconds.subtract(SERIAL_EPOCH) : seconds;
    }

    /** See {@link DurationColumn#requireRightGuesses}. */
    void requireRightGuesses() {
        numbers.requireRightGuesses();
    }

    /** A warning if the numbers are taken as seconds, and look like a spreadsheet's dates. */
    Optional<String> unitWarning() {
        return Optional.of(label
                        + " was taken as seconds. If it holds a spreadsheet's dates, which count days, add :d to it")
                .filter(any -> serial && unit.isEmpty());
    }

    /** The column and its form, once the rows have been read. */
    String describe() {
        return label
                + switch (form) {
                    case DATE, CLOCK -> "";
                    case EPOCH -> serial ? " as a spreadsheet's dates" : " in epoch " + unit.orElse(Unit.SECONDS);
                    case NUMBER ->
                        unit.map(each -> " in " + each).orElse(durations.sawBareNumbers() ? ", taken as seconds" : "");
                };
    }
}
