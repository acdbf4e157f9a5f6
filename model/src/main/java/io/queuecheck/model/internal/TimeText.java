package io.queuecheck.model.internal;

import io.queuecheck.model.Decimals;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Lengths of time for people. */
public final class TimeText {
    /** Each unit, by the length from which it is used. */
    private static final NavigableMap<Double, Map.Entry<String, Double>> UNITS = new TreeMap<>(Map.of(
            0.0,
            Map.entry("ns", 1e-9),
            1e-6,
            Map.entry("µs", 1e-6),
            1e-3,
            Map.entry("ms", 1e-3),
            1.0,
            Map.entry("s", 1.0),
            120.0,
            Map.entry("min", 60.0),
            7200.0,
            Map.entry("h", 3600.0),
            3 * 86_400.0,
            Map.entry("days", 86_400.0)));

    private TimeText() {}

    /** The name of the unit that suits so many seconds, and its length in seconds. */
    public static Map.Entry<String, Double> unit(double seconds) {
        return Objects.requireNonNull(UNITS.floorEntry(seconds > 0 ? seconds : 1))
                .getValue();
    }

    /** So many seconds, to so many digits, such as {@code 3.5 min}. */
    public static String of(double seconds, int digits) {
        Map.Entry<String, Double> unit = unit(seconds);
        return Decimals.text(seconds / unit.getValue(), digits) + " " + unit.getKey();
    }
}
