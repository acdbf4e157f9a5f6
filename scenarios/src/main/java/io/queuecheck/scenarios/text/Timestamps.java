package io.queuecheck.scenarios.text;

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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads dates with times as nanoseconds since 1970. Without an offset or a zone, a time is taken as UTC. */
final class Timestamps {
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

    private final Dates dates;
    private String lastText = "";
    private LocalDate lastDate = LocalDate.EPOCH;

    Timestamps(Dates dates) {
        this.dates = dates;
    }

    /** Whether the text is a timestamp, in some order of dates. */
    static boolean isOne(String text) {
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
    OptionalLong parse(String text) {
        try {
            Matcher parts =
                    WITH_TIME.matcher(text.indexOf(':') < 0 || text.indexOf(':') > ISO_COLON ? extended(text) : text);
            if (!parts.matches() && text.chars().allMatch(Character::isDigit)) {
                return OptionalLong.empty();
            }
            Instant instant =
                    parts.matches() ? instant(parts) : date(text).atStartOfDay().toInstant(ZoneOffset.UTC);
            return OptionalLong.of(Duration.between(Instant.EPOCH, instant).toNanos());
        } catch (DateTimeException | ArithmeticException invalid) {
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
            return local.toInstant(ZoneOffset.of(parts.group("offset")));
        }
        String zone = parts.group("zone");
        if (zone == null || parts.group("utc") != null) {
            return local.toInstant(ZoneOffset.UTC);
        }
        List<ZoneOffset> offsets = zone(zone).getRules().getValidOffsets(local);
        if (offsets.size() != 1) {
            throw new IllegalArgumentException(local + (offsets.isEmpty() ? " never occurs in " : " occurs twice in ")
                    + zone + ", as the clocks change. Give the offset too, or log in UTC");
        }
        return local.toInstant(offsets.get(0));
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
