package io.queuecheck.scenarios;

import io.queuecheck.compare.sizing.Target;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.scenarios.text.BadInput;
import io.queuecheck.scenarios.text.Numeral;
import io.queuecheck.scenarios.text.Words;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the notation of measures. */
public final class Measures {
    private static final int MAX_COMBINATIONS = 10_000;
    private static final Map<String, Quantity> BY_NAME = Arrays.stream(Quantity.values())
            .collect(Collectors.toMap(Quantity::toString, quantity -> quantity, (a, b) -> a, LinkedHashMap::new));

    private Measures() {}

    /**
     * The measures that the text describes: one, or with lists as arguments every combination.
     *
     * @param text scenario notation
     * @throws IllegalArgumentException with the cause, if it describes none
     */
    public static List<Measure> read(String text) {
        NamedArguments notation = new NamedArguments(text);
        Quantity quantity = quantity(notation.name());
        notation.allowing(quantity.arguments().stream().map(Object::toString).toArray(String[]::new));
        List<Measure> measures = List.of(Measure.of(quantity));
        for (Quantity.Argument argument : quantity.arguments()) {
            if (argument != Quantity.Argument.START || notation.has("start")) {
                List<Double> values = notation.reals(argument.toString());
                if (values.isEmpty() || (long) values.size() * measures.size() > MAX_COMBINATIONS) {
                    throw new IllegalArgumentException(
                            "a measure's arguments must give from 1 to " + MAX_COMBINATIONS + " combinations");
                }
                measures = measures.stream()
                        .flatMap(measure -> values.stream().map(value -> measure.with(argument, value)))
                        .toList();
            }
        }
        return measures;
    }

    /**
     * The one measure that the text describes.
     *
     * @param text scenario notation
     * @throws IllegalArgumentException with the cause, if it describes none or several
     */
    public static Measure one(String text) {
        List<Measure> measures = read(text);
        if (measures.size() > 1 || measures.get(0).quantity() == Quantity.DISTRIBUTION) {
            throw new IllegalArgumentException(BadInput.quote(text) + " is several measures, and one is needed");
        }
        return measures.get(0);
    }

    static Quantity quantity(String name) {
        Quantity quantity = BY_NAME.get(name);
        if (quantity == null) {
            throw Words.unknown("measure", name, BY_NAME.keySet());
        }
        return quantity;
    }

    static boolean isMeasure(String text) {
        return BY_NAME.containsKey(Words.key(text.replaceFirst("(?s)\\(.*", "")));
    }

    /**
     * The target that a text such as {@code loss<=1e-6} describes.
     *
     * @param text scenario notation
     * @throws IllegalArgumentException with the cause, if it describes none
     */
    public static Target target(String text) {
        Matcher parts = Pattern.compile("([^<>]+)([<>])(=?)([^<>]+)")
                .matcher(text.replace("≤", "<=").replace("≥", ">="));
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    BadInput.quote(text) + " is not a target. Write one such as 'loss<=1e-6', in quotes");
        }
        double bound = Numeral.real("the bound", parts.group(4));
        if (bound < 0) {
            throw new IllegalArgumentException("no measure is negative, so the bound must not be");
        }
        return new Target(
                one(parts.group(1)), parts.group(2).equals("<"), parts.group(3).isEmpty(), bound);
    }
}
