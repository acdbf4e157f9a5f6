package io.queuecheck.scenarios.internal.logs;

import io.queuecheck.scenarios.internal.cells.Numbers;
import io.queuecheck.scenarios.internal.tables.Table;
import io.queuecheck.scenarios.text.BadInput;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of one table that a query reads, and the arrival and service time that they give for a row. */
final class RowTimes {
    private static final BigDecimal DAY = BigDecimal.valueOf(86_400);
    private static final BigDecimal HALF_A_DAY = BigDecimal.valueOf(43_200);

    /** Rows in order of completion step back a little. Times of day that step back further are of another day. */
    private static final BigDecimal MAX_STEP_BACK = BigDecimal.valueOf(3600);

    private final @Nullable InstantColumn time;
    private final @Nullable InstantColumn start;
    private final @Nullable InstantColumn end;
    private final @Nullable DurationColumn gap;
    private final @Nullable DurationColumn service;
    private BigDecimal previous = BigDecimal.ZERO;

    /** A customer's arrival in seconds on the log's clock, and the service time or NaN. */
    record Customer(BigDecimal arrival, double service) {}

    RowTimes(Table table, LogQuery query) {
        time = instants(table, query.time());
        start = instants(table, query.start());
        end = instants(table, query.end());
        gap = durations(table, query.gap());
        service = durations(table, query.service());
        InstantColumn begin = start != null ? start : time;
        if (end != null && begin != null && end.isDated() != begin.isDated()) {
            throw new BadInput(
                    table.file(),
                    "the start and the end of service are not on one clock, as only one has"
                            + " a date. Join a date and a time as date+time; for a duration, give service_column");
        }
    }

    private static @Nullable InstantColumn instants(Table table, String column) {
        return column.isEmpty() ? null : new InstantColumn(table, column);
    }

    private static @Nullable DurationColumn durations(Table table, String column) {
        return column.isEmpty() ? null : new DurationColumn(table, column, true, new Numbers());
    }

    /** The time since the row before, if the log has gaps. */
    Optional<BigDecimal> gap(List<String> row) {
        return gap == null ? Optional.empty() : Optional.of(gap.exact(row));
    }

    /** The column whose clock the arrivals are on, unless the log has gaps. */
    Optional<InstantColumn> clock() {
        return gap != null ? Optional.empty() : Optional.ofNullable(time != null ? time : end);
    }

    /**
     * The customer of a row.
     *
     * @param sumOfGaps the arrival, if the log has gaps
     */
    Customer read(List<String> row, BigDecimal sumOfGaps, DateReading dates) {
        BigDecimal arrival = time == null ? sumOfGaps : time.read(time.text(row), dates.arrivals());
        if (time != null && time.form() == InstantColumn.Form.CLOCK) {
            if (previous.subtract(arrival).compareTo(MAX_STEP_BACK) > 0) {
                throw new IllegalArgumentException(BadInput.quote(time.text(row)) + " is hours before the row above, so"
                        + " it may be of another day. Join the date to it, as in date+time");
            }
            previous = arrival;
        }
        if (end == null) {
            return new Customer(arrival, service == null ? Double.NaN : service.seconds(row));
        }
        BigDecimal finish = after(arrival, end, end.read(end.text(row), dates.ends()));
        if (service != null) {
            BigDecimal length = service.exact(row);
            return new Customer(finish.subtract(length), length.doubleValue());
        }
        BigDecimal begin = start == null ? arrival : after(arrival, start, start.read(start.text(row), dates.starts()));
        if (finish.compareTo(begin) < 0) {
            throw Unusable.wrong(end.text(row), "is an end of service before its start");
        }
        return new Customer(arrival, finish.subtract(begin).doubleValue());
    }

    /** A time of day that is far before the arrival's, and has no date of its own, is after the next midnight. */
    private BigDecimal after(BigDecimal arrival, InstantColumn column, BigDecimal instant) {
        boolean undated = time != null && (column.sharesDateWith(time) || column.form() == InstantColumn.Form.CLOCK);
        return undated && arrival.subtract(instant).compareTo(HALF_A_DAY) > 0 ? instant.add(DAY) : instant;
    }

    /** See {@link DurationColumn#requireRightGuesses}. */
    void requireRightGuesses() {
        Stream.of(time, start, end).filter(Objects::nonNull).forEach(InstantColumn::requireRightGuesses);
        Stream.of(gap, service).filter(Objects::nonNull).forEach(DurationColumn::requireRightGuesses);
    }

    /** What may have been misunderstood, once the rows have been read. */
    List<String> caveats() {
        return Stream.concat(
                        Stream.of(gap, service)
                                .filter(Objects::nonNull)
                                .flatMap(column -> column.unitWarning().stream()),
                        clock().flatMap(InstantColumn::unitWarning).stream())
                .toList();
    }

    /** How the columns were understood, once the rows have been read. */
    String describe() {
        String arrivals = gap != null
                ? "gaps from " + gap.describe()
                : time != null
                        ? "arrivals from " + time.describe()
                        : "arrivals counted back from "
                                + Objects.requireNonNull(end).describe();
        if (service != null) {
            return arrivals + "; service from " + service.describe();
        }
        return end == null
                ? arrivals
                : arrivals + "; service from " + (start == null ? "then" : start.describe()) + " to " + end.describe();
    }
}
