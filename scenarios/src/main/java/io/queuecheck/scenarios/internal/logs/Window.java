package io.queuecheck.scenarios.internal.logs;

import io.queuecheck.model.Decimals;
import io.queuecheck.scenarios.internal.cells.DateOrder;
import io.queuecheck.scenarios.internal.cells.Dates;
import io.queuecheck.scenarios.internal.cells.Durations;
import io.queuecheck.scenarios.internal.cells.Numbers;
import io.queuecheck.scenarios.internal.cells.Timestamps;
import io.queuecheck.scenarios.internal.cells.Unit;
import io.queuecheck.scenarios.text.BadInput;
import io.queuecheck.scenarios.text.Numeral;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.OptionalLong;

/** Reads {@code since} and {@code until} as times on a log's clock. */
final class Window {
    private static final int NANO_DIGITS = 9;

    private final ArrivalReader.Result log;
    private final boolean dated;

    /**
     * How a log writes its dates.
     *
     * @param order the order of day, month and year, if its dates or the user gave one
     * @param offset its offset from UTC
     */
    record Calendar(Optional<DateOrder> order, ZoneOffset offset) {}

    Window(ArrivalReader.Result log) {
        this.log = log;
        dated = log.clock().filter(InstantColumn::isDated).isPresent();
    }

    /** The number of rows before the time, or the fallback if none is given. */
    int rowsBefore(String key, String time, int fallback) {
        return time.isEmpty() ? fallback : log.rows().before(BadInput.at(key, () -> seconds(time)));
    }

    private BigDecimal seconds(String text) {
        if (Timestamps.isOne(text) && (dated || !Durations.isOne(text))) {
            return timestamp(text);
        }
        if (dated && Durations.isClock(text)) {
            LocalDate day = local(0).toLocalDate();
            if (!day.equals(local(log.rows().size() - 1).toLocalDate())) {
                throw new IllegalArgumentException(
                        "the log runs " + span() + ", so " + BadInput.quote(text) + " needs a date");
            }
            return timestamp(day + "T" + text);
        }
        if (Numeral.of(text).isPresent()) {
            BigDecimal number = Numeral.decimal("the time", text);
            if (!dated) {
                return log.clock()
                        .flatMap(InstantColumn::unit)
                        .orElse(Unit.SECONDS)
                        .inSeconds(number);
            }
            if (number.doubleValue() >= InstantColumn.MIN_EPOCH) {
                return Unit.ofEpoch(number.doubleValue()).inSeconds(number);
            }
        }
        BigDecimal length =
                new Durations(new Numbers(), Optional.of(Unit.HOURS).filter(any -> Durations.isClock(text))).read(text);
        if (length == null) {
            throw new IllegalArgumentException(BadInput.quote(text)
                    + " is not a time. Write such as 2024-03-05T14:30, 14:30,"
                    + " or 10min for the time since the log began");
        }
        return dated ? log.rows().time(0).add(length) : length;
    }

    private BigDecimal timestamp(String text) {
        if (!dated) {
            throw new IllegalArgumentException("the log has no dates: it runs " + span());
        }
        Dates dates = new Dates(log.calendar().order().orElse(DateOrder.DMY));
        OptionalLong nanos = new Timestamps(dates).at(log.calendar().offset()).parse(text);
        if (nanos.isEmpty() || (dates.orderMattered() && log.calendar().order().isEmpty())) {
            throw new IllegalArgumentException(
                    BadInput.quote(text) + " is not a clear time. Write it as 2024-03-05T14:30");
        }
        return BigDecimal.valueOf(nanos.getAsLong(), NANO_DIGITS);
    }

    private OffsetDateTime local(int row) {
        return Instant.ofEpochSecond(log.rows().time(row).longValue())
                .atOffset(log.calendar().offset());
    }

    /** A row's time, for people. */
    String time(int row) {
        return dated
                ? local(row).toLocalDateTime().toString()
                : Decimals.text(log.rows().time(row).doubleValue(), 9) + " s";
    }

    /** The first and the last arrival, as "from … to …". */
    String span() {
        return "from " + time(0) + " to " + time(log.rows().size() - 1);
    }
}
