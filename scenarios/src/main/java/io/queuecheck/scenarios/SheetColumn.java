package io.queuecheck.scenarios;

import io.queuecheck.scenarios.internal.cells.Unit;
import io.queuecheck.scenarios.text.BadInput;
import io.queuecheck.scenarios.text.Numeral;
import io.queuecheck.scenarios.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A column of a sheet of scenarios. Its header is a key, or a planner's word for one, and may give the unit of the
 * numbers below: {@code service (s)}, {@code calls per 30 min}.
 *
 * @param header the header as written
 * @param name its key's name as written, in the one spelling of keys
 * @param unit its unit; may be empty
 */
record SheetColumn(String header, String name, String unit) {
    private static final Pattern WITH_UNIT = Pattern.compile(
            "(?i)([^(\\[#]{1,40}?)(?:[\\s_]*[(\\[](?:in[ _])?([^)\\]]+)[)\\]]|[\\s_]+(per[\\s_].+)|\\s*(/.+))");
    private static final String COUNTS = "(offered_)?calls(_offered)?|(call_)?volume|arrivals|contacts";
    private static final Map<String, Key> PLANNERS =
            Map.of(COUNTS, Key.ARRIVAL, "aht|(average_|avg_)?handl(e|ing)_time", Key.SERVICE, "agents", Key.SERVERS);

    /** A number such as 1.250, in which the point may part thousands. */
    private static final Pattern DOUBTFUL = Pattern.compile("([1-9]\\d{0,2})\\.(\\d{3})(?!\\d).*");

    static SheetColumn of(String header) {
        Matcher parts = WITH_UNIT.matcher(Words.clean(header));
        return parts.matches()
                ? new SheetColumn(
                        header,
                        Words.key(parts.group(1)),
                        Stream.of(2, 3, 4)
                                .map(parts::group)
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElseThrow()
                                .replace('_', ' ')
                                .strip())
                : new SheetColumn(header, Words.key(header), "");
    }

    /** The key, if the header names one. */
    Optional<Key> findKey() {
        return Key.find(name)
                .or(() -> PLANNERS.entrySet().stream()
                        .filter(word -> name.matches(word.getKey()))
                        .map(Map.Entry::getValue)
                        .findFirst());
    }

    /** Whether it says which period a row is, and so can name the rows if no other column does. */
    boolean isLabel() {
        return name.matches("interval|period|time|start|half_hour|hour");
    }

    /** Whether it is the user's own, and is not read. */
    boolean isRemark() {
        return name.isEmpty()
                || isLabel()
                || name.matches("(?s)#.*|(remark|note|comment|description|id|owner|author|date|source)s?");
    }

    /** The key. An unknown one is refused, since passing over a misspelt key would change the queue. */
    Key key() {
        Key key = findKey().orElseGet(() -> Key.of(name));
        if (!unit.isEmpty() && !key.holdsAmounts()) {
            throw new IllegalArgumentException(
                    key + " has no unit, so its column must not be " + BadInput.quote(header));
        }
        return key;
    }

    /**
     * The values in a cell, each with the header's unit unless it has its own.
     *
     * @param decimalCommas whether the sheet may be from a country that writes 1.250 for 1250
     */
    List<String> values(Key key, String cell, boolean decimalCommas) {
        List<String> values = Setting.values(key, cell, ";");
        return key.holdsAmounts()
                ? values.stream()
                        .map(value -> withUnit(key, value, decimalCommas))
                        .toList()
                : values;
    }

    private String withUnit(Key key, String value, boolean decimalCommas) {
        Matcher doubtful = DOUBTFUL.matcher(value);
        if (decimalCommas && doubtful.matches()) {
            throw new IllegalArgumentException(BadInput.quote(value)
                    + " is ambiguous in a sheet with semicolons or decimal commas. Write " + doubtful.group(1)
                    + doubtful.group(2) + ", or " + doubtful.group(1) + "." + doubtful.group(2) + "0");
        }
        if (unit.contains(":")) {
            boolean twoParts = value.matches("\\d+:\\d\\d");
            if (twoParts && unit.matches("(?i)mm?:ss|hh?:mm")) {
                return Words.key(unit).endsWith("ss") ? "0:" + value : value + ":00";
            }
            return value;
        }
        if (Numeral.of(value).isEmpty()) {
            return value;
        }
        if (unit.isEmpty() && (key == Key.ARRIVAL || key == Key.SERVICE)) {
            throw new IllegalArgumentException(BadInput.quote(value)
                    + " is ambiguous without a unit. Put one in the cell, or in the header, as in '"
                    + Words.clean(header) + (key == Key.ARRIVAL ? " (per 30 min)'" : " (s)'"));
        }
        boolean isPeriod = unit.matches("\\d.*")
                || ((key == Key.LAMBDA || name.matches(COUNTS)) && Unit.of(unit).isPresent());
        return (value + (isPeriod ? " per " : " ") + unit).strip();
    }
}
