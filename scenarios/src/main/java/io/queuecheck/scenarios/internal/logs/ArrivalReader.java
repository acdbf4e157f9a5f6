package io.queuecheck.scenarios.internal.logs;

import io.queuecheck.scenarios.internal.cells.DateOrder;
import io.queuecheck.scenarios.internal.tables.Table;
import io.queuecheck.scenarios.text.BadInput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Collects the customers that one query asks for. */
final class ArrivalReader implements RowReader {
    private static final MathContext SUM_OF_GAPS = new MathContext(36);

    private final Optional<DateOrder> dateOrder;
    private final RowCount count;
    private final List<DateReading> readings = new ArrayList<>();
    private final List<Source> tables = new ArrayList<>();
    private final Set<String> formats = new LinkedHashSet<>();
    private final Set<String> caveats = new LinkedHashSet<>();
    private final Map<List<Integer>, String> byFirstRows = new HashMap<>();
    private LogQuery query;
    private boolean stampedAtTheEnd;
    private boolean ordersOpen;
    private BigDecimal sumOfGaps = BigDecimal.ZERO;

    private record Source(String file, RowTimes times, RowFilter filter) {}

    /**
     * What was read.
     *
     * @param rows the rows, sorted by arrival
     * @param clock the column whose clock they are on, unless the log has gaps
     * @param calendar the log's order of dates and time zone
     * @param reading how the file and its columns were understood
     * @param disorder how many rows were earlier than the one before
     * @param caveats what must be said with any result
     */
    record Result(
            Arrivals rows,
            Optional<InstantColumn> clock,
            Window.Calendar calendar,
            String reading,
            long disorder,
            List<String> caveats) {}

    ArrivalReader(LogQuery query, RowCount.Tolerance tolerance) {
        this.query = query;
        dateOrder = RowReader.dateOrder(query.dateOrder());
        count = new RowCount(tolerance);
        readings.add(new DateReading(dateOrder.orElse(DateOrder.DMY)));
        ordersOpen = dateOrder.isEmpty();
    }

    /** The columns that the first table makes obvious hold for all. */
    @Override
    public void begin(Table table) {
        query = tables.isEmpty() ? new ObviousColumns(table).complete(query) : query;
        tables.add(
                new Source(table.file(), new RowTimes(table, query), new RowFilter(table, query.where(), dateOrder)));
        formats.add(table.format() + (table.names().stream().allMatch(String::isEmpty) ? " without a header" : ""));
        caveats.addAll(table.caveats());
        String twin = byFirstRows.putIfAbsent(
                List.of(table.sample().size(), table.sample().hashCode()), table.file());
        if (twin != null) {
            caveats.add(table.file() + " starts with the same rows as " + twin + ", and both were read");
        }
        stampedAtTheEnd |= table.mayStampEnds()
                && !query.time().isEmpty()
                && !query.service().isEmpty()
                && query.end().isEmpty();
    }

    @Override
    public void add(Table table, List<String> row) {
        count.add(table, row, this::add);
    }

    private void add(List<String> row) {
        Source table = tables.get(tables.size() - 1);
        boolean kept = table.filter.test(row);
        try {
            // The time of a row that is left out passes all the same.
            table.times.gap(row).ifPresent(gap -> sumOfGaps = sumOfGaps.add(gap, SUM_OF_GAPS));
        } catch (Unusable cause) {
            if (kept) {
                throw cause;
            }
        }
        if (!kept) {
            count.filter();
        } else if (readings.size() > 1 || !addToOnlyReading(table.times, row)) {
            addToValidReadings(table.times, row);
        }
    }

    /** Does not add the first row whose date leaves its order open, but makes a reading for each order. */
    private boolean addToOnlyReading(RowTimes times, List<String> row) {
        DateReading only = readings.get(0);
        try {
            RowTimes.Customer customer = times.read(row, sumOfGaps, only);
            if (!ordersOpen || !only.orderMattered()) {
                only.add(customer);
                return true;
            }
        } catch (Unusable cause) {
            if (!ordersOpen || !only.orderMattered()) {
                throw cause;
            }
        }
        ordersOpen = false;
        Arrays.stream(DateOrder.values()).skip(1).map(only::continuedAs).forEach(readings::add);
        return false;
    }

    /** An order in which the row is no date is dropped, unless it is none in any order. */
    private void addToValidReadings(RowTimes times, List<String> row) {
        List<DateReading> valid = new ArrayList<>();
        List<Unusable> causes = new ArrayList<>();
        for (DateReading reading : readings) {
            try {
                reading.add(times.read(row, sumOfGaps, reading));
                valid.add(reading);
            } catch (Unusable cause) {
                causes.add(cause);
            }
        }
        if (valid.isEmpty()) {
            throw causes.get(0);
        }
        readings.retainAll(valid);
    }

    /** Checks what was read from the files of that name, and hands it over. */
    Result finish(String name, Consumer<String> warnings) {
        count.requireFew();
        tables.forEach(table -> BadInput.at(table.file, () -> {
            table.times.requireRightGuesses();
            table.filter.requireRightGuesses();
            return table;
        }));
        if (count.isAllFiltered()) {
            throw new BadInput(name, "no row meets where " + BadInput.quote(query.where()));
        }
        RowFilter.warnOfAbsentValues(
                tables.stream().map(Source::filter).toList(), warning -> warnings.accept(name + ": " + warning));
        tables.forEach(table -> caveats.addAll(table.times.caveats()));
        DateReading reading = DateReading.choose(name, readings, warnings);
        Window.Calendar calendar = new Window.Calendar(
                Optional.of(reading.order()).filter(any -> dateOrder.isPresent() || reading.orderMattered()),
                reading.arrivals().offset());
        readings.clear();
        Arrivals rows = reading.rows();
        long disorder = rows.disorder();
        rows.sort();
        caveats.addAll(count.omissions());
        RowTimes times = tables.get(0).times;
        String text = (tables.size() > 1 ? tables.size() + " files of " : "") + String.join(" and ", formats) + "; "
                + times.describe()
                + (stampedAtTheEnd
                        ? " (if the log has the times at which requests end,"
                                + " as nginx's does, give that column as end_column)"
                        : "")
                + (query.where().isEmpty() ? "" : "; " + count.kept());
        return new Result(rows, times.clock(), calendar, text, disorder, List.copyOf(caveats));
    }
}
