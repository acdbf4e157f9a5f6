package io.queuecheck.scenarios.internal.cells;

import io.queuecheck.scenarios.text.BadInput;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads dates with times as nanoseconds since 1970. Without an offset or a zone, a time is taken as UTC. */
public final class Timestamps {
    private static final String ZONE =
            " ?(?<utc>Z|UTC|GMT)?(?<offset>[+-]\\d\\d(?::?\\d\\d)?)? ?(?:\\[(?<zone>[\\w/+:-]+)])?";
    private static final Pattern WITH_TIME = Pattern.compile(
            "(?<date>.{6,40}?)[T"
                    + " :,_-]+(?<time>\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d{1,9})?)?)(?:(?<=[.,]\\d{9})\\d{1,3})?"
                    + " ?(?<half>[AP]M)?"
                    + ZONE,
            Pattern.CASE_INSENSITIVE);

    /** ISO 8601's basic format, such as 20240305T143000Z. */
    private static final Pattern BASIC =
            Pattern.compile("(\\d{7,8}|\\d{4}W\\d{3}|\\d{4}-\\d\\d-\\d\\d)[T _-](\\d\\d)(\\d\\d)(\\d\\d)?(\\D.*)?");

    /** Digits alone, from yyyyMMdd to yyyyMMddHHmmssSSS. */
    private static final Pattern DIGITS = Pattern.compile(
            "((?:19[7-9]|20\\d)\\d{5})(?:(\\d\\d)(?:(\\d\\d)(?:(\\d\\d)(?:\\.?(\\d{3})|\\.(\\d{1,9}))?)?)?)?");

    private static final DateTimeFormatter TIME = new DateTimeFormatterBuilder()
            .appendPattern("H:mm[:ss")
            .appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true)
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    /** Where the first colon of 2024-03-05T14:30 is. A later one may belong to an offset. */
    private static final int ISO_COLON = 13;

    private static final Pattern ABBREVIATED_ZONE =
            Pattern.compile("(.*:\\d\\d\\S*(?: [AP]M)?) (?!UTC|GMT)[A-Z]{2,4}T");

    private static final int MIN_LENGTH = 6;
    private static final int MAX_LENGTH = 100;
    private static final int DIGITS_IN_NANOS = 9;

    /** The C library's spelling, with the year last: Tue Mar 5 14:30:00 2024. */
    private static final Pattern YEAR_LAST =
            Pattern.compile("(\\p{L}{3} .{4,8}?) (\\d\\d:[\\d:.]+)( UTC| GMT)? (\\d{4})");

    private final Dates dates;
    private @Nullable Hour hour;
    private ZoneOffset offset = ZoneOffset.UTC;
    private ZoneOffset unstated = ZoneOffset.UTC;
    private String lastText = "";
    private LocalDate lastDate = LocalDate.EPOCH;

    /** A reader for the cells of one column. */
    public Timestamps(Dates dates) {
        this.dates = dates;
    }

    /** Whether the text is a timestamp, in some order of dates. */
    public static boolean isOne(String text) {
        if (text.length() < MIN_LENGTH
                || text.length() > MAX_LENGTH
                || (text.matches("\\D*|\\d*\\.?\\d{0,6}")
                        && !DIGITS.matcher(text).matches())) {
            return false;
        }
        try {
            return Arrays.stream(DateOrder.values())
                    .anyMatch(order ->
                            new Timestamps(new Dates(order)).parse(text).isPresent());
        } catch (IllegalArgumentException unclearZone) {
            return true;
        }
    }

    /**
     * The time, if the text is a valid one.
     *
     * @throws IllegalArgumentException if its zone is unknown, or has that time twice or never
     */
    public OptionalLong parse(String written) {
        boolean bracketed = written.startsWith("[") && written.endsWith("]");
        String text = bracketed ? written.substring(1, written.length() - 1) : written;
        OptionalLong quick = hour == null ? OptionalLong.empty() : hour.timeOf(text);
        return quick.isPresent() || text.length() > MAX_LENGTH ? quick : parseAfresh(text);
    }

    /** The offset from UTC of the last time that had one, and else UTC. */
    public ZoneOffset offset() {
        return offset;
    }

    /** Takes later times that have no offset of their own as having this one. */
    public Timestamps at(ZoneOffset local) {
        unstated = local;
        return this;
    }

    /**
     * The hour of the last timestamp. The next one in a log mostly differs in its minutes and seconds alone, and then
     * needs no calendar, which makes reading several times as fast.
     *
     * @param before the text before the minutes
     * @param after the text after the seconds
     * @param start the start of the hour
     */
    private record Hour(String before, String after, long start) {
        OptionalLong timeOf(String text) {
            int from = before.length();
            int to = text.length() - after.length();
            int decimals = to - from - "mm:ss.".length();
            if (decimals < -1
                    || decimals == 0
                    || decimals > DIGITS_IN_NANOS
                    || !text.startsWith(before)
                    || !text.endsWith(after)
                    || text.charAt(from + 2) != ':'
                    || (decimals > 0 && ".,".indexOf(text.charAt(from + 5)) < 0)) {
                return OptionalLong.empty();
            }
            long minutes = number(text, from, from + 2, 2);
            long seconds = number(text, from + 3, from + 5, 2);
            long nanos = number(text, from + 6, to, DIGITS_IN_NANOS);
            return (minutes | seconds | nanos) < 0 || minutes >= 60 || seconds >= 60
                    ? OptionalLong.empty()
                    : OptionalLong.of(start + TimeUnit.SECONDS.toNanos(60 * minutes + seconds) + nanos);
        }

        /** The digits, filled with zeros to a width; −1 if one is no digit. */
        private static long number(String text, int from, int to, int width) {
            long number = 0;
            for (int i = from; i < from + width; i++) {
                int digit = i < to ? text.charAt(i) - '0' : 0;
                if (digit < 0 || digit > 9) {
                    return -1;
                }
                number = 10 * number + digit;
            }
            return number;
        }
    }

    private void remember(String text, Matcher parts, long time) {
        int minutes = text.indexOf(':', parts.start("time")) + 1;
        // A named zone may change its offset within the hour.
        if (parts.group("zone") == null) {
            Hour fromZero = new Hour(text.substring(0, minutes), text.substring(parts.end("time")), 0);
            fromZero.timeOf(text).ifPresent(within -> hour = new Hour(fromZero.before, fromZero.after, time - within));
        }
    }

    private OptionalLong parseAfresh(String text) {
        try {
            Matcher yearLast = YEAR_LAST.matcher(text);
            String spelt = yearLast.matches()
                    ? yearLast.replaceFirst("$1 $4 $2")
                    : text.indexOf(':') < 0 || text.indexOf(':') > ISO_COLON ? extended(text) : text;
            Matcher parts = WITH_TIME.matcher(spelt);
            if (!parts.matches() && text.chars().allMatch(Character::isDigit)) {
                return OptionalLong.empty();
            }
            Instant instant =
                    parts.matches() ? instant(parts) : date(text).atStartOfDay().toInstant(unstated);
            long time = Duration.between(Instant.EPOCH, instant).toNanos();
            if (spelt.equals(text) && parts.matches()) {
                remember(text, parts, time);
            }
            return OptionalLong.of(time);
        } catch (DateTimeException | ArithmeticException invalid) {
            Matcher abbreviated = ABBREVIATED_ZONE.matcher(text);
            if (abbreviated.matches() && isOne(abbreviated.group(1))) {
                throw new IllegalArgumentException(
                        BadInput.quote(text)
                                + " abbreviates its time zone, and such letters stand for"
                                + " several. Replace them with an offset such as -08:00",
                        invalid);
            }
            return OptionalLong.empty();
        }
    }

    /** Puts colons into a time that has none. */
    private static String extended(String text) {
        Matcher basic = BASIC.matcher(text);
        Matcher digits = DIGITS.matcher(text);
        if (basic.matches()) {
            return clock(basic) + Objects.toString(basic.group(5), "");
        }
        return digits.matches()
                ? clock(digits) + "." + Objects.toString(digits.group(5), Objects.toString(digits.group(6), "0"))
                : text;
    }

    private static String clock(Matcher parts) {
        return IntStream.rangeClosed(2, 4)
                .mapToObj(i -> Objects.toString(parts.group(i), "00"))
                .collect(Collectors.joining(":", parts.group(1) + "T", ""));
    }

    private LocalDate date(String text) {
        if (!text.equals(lastText) || text.isEmpty()) {
            lastDate = dates.parse(text.toUpperCase(Locale.ROOT));
            lastText = text;
        }
        return lastDate;
    }

    private Instant instant(Matcher parts) {
        LocalDateTime local =
                date(parts.group("date")).atStartOfDay().plus(sinceMidnight(parts.group("time"), parts.group("half")));
        if (parts.group("offset") != null) {
            offset = ZoneOffset.of(parts.group("offset"));
            return local.toInstant(offset);
        }
        String zone = parts.group("zone");
        if (zone == null || parts.group("utc") != null) {
            return local.toInstant(parts.group("utc") == null ? unstated : ZoneOffset.UTC);
        }
        List<ZoneOffset> offsets = zone(zone).getRules().getValidOffsets(local);
        if (offsets.size() != 1) {
            throw new IllegalArgumentException(local + (offsets.isEmpty() ? " never occurs in " : " occurs twice in ")
                    + zone + ", as the clocks change. Give the offset too, or log in UTC");
        }
        offset = offsets.get(0);
        return local.toInstant(offset);
    }

    private static ZoneId zone(String name) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException unknown) {
            throw new IllegalArgumentException(
                    "unknown time zone " + BadInput.quote(name) + ". Use a name such as Europe/Paris, or an offset",
                    unknown);
        }
    }

    /** A leap second, :60, and the end of the day, 24:00, are valid in logs but not in {@link LocalTime}. */
    private static Duration sinceMidnight(String text, @Nullable String half) {
        int seconds = text.indexOf(':') + 3;
        if (text.startsWith(":60", seconds)) {
            return sinceMidnight(text.substring(0, seconds) + ":59" + text.substring(seconds + 3), half)
                    .plusSeconds(1);
        }
        if (half == null && text.startsWith("24:")) {
            return sinceMidnight("0" + text.substring(2), null).plusDays(1);
        }
        LocalTime time = LocalTime.parse(text.replace(',', '.'), TIME);
        if (half != null) {
            if (time.getHour() > 12) {
                throw new DateTimeException("no such hour");
            }
            time = time.withHour(time.getHour() % 12 + (half.equalsIgnoreCase("PM") ? 12 : 0));
        }
        return Duration.ofNanos(time.toNanoOfDay());
    }
}
