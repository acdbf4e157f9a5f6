package io.queuecheck.reports;

import io.queuecheck.compare.CaseKey;
import io.queuecheck.model.Decimals;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The ranges of the numeric keys of some cases, and the first few values of the others. */
final class Region {
    private static final int MAX_NAMED = 4;

    private final Map<String, Set<String>> names = new LinkedHashMap<>();
    private final Map<String, DoubleSummaryStatistics> numbers = new LinkedHashMap<>();

    void add(CaseKey key) {
        List<Object> values = key.values();
        for (int i = CaseKey.COLUMNS.indexOf("scenario") + 1; i < values.size(); i++) {
            Object value = values.get(i);
            if (value instanceof Number || value.equals("inf")) {
                number(
                        CaseKey.COLUMNS.get(i),
                        value instanceof Number number ? number.doubleValue() : Double.POSITIVE_INFINITY);
            } else {
                name(CaseKey.COLUMNS.get(i), value.equals("") ? "single" : value.toString());
            }
        }
        name(CaseKey.FEATURES, key.features().isEmpty() ? "none" : key.features());
    }

    private void name(String key, String value) {
        Set<String> known = names.computeIfAbsent(key, any -> new TreeSet<>());
        if (known.size() <= MAX_NAMED) {
            known.add(value);
        }
    }

    private void number(String key, double value) {
        numbers.computeIfAbsent(key, any -> new DoubleSummaryStatistics()).accept(value);
    }

    private List<String> terms() {
        return Stream.concat(
                        names.entrySet().stream()
                                .filter(each -> each.getValue().size() <= MAX_NAMED)
                                .map(each -> each.getKey() + " " + String.join(" or ", each.getValue())),
                        numbers.entrySet().stream()
                                .map(each -> each.getKey() + " "
                                        + DoubleStream.of(
                                                        each.getValue().getMin(),
                                                        each.getValue().getMax())
                                                .distinct()
                                                .mapToObj(value -> Double.isInfinite(value)
                                                        ? "inf"
                                                        : Decimals.text(value, value < 100 ? 4 : 10))
                                                .collect(Collectors.joining(" to "))))
                .toList();
    }

    /** What sets this region apart within a larger one; empty if nothing does. */
    String within(Region larger) {
        List<String> narrower = new ArrayList<>(terms());
        narrower.removeAll(larger.terms());
        return String.join("; ", narrower);
    }
}
