package io.queuecheck.scenarios;

import io.queuecheck.scenarios.internal.Amount;
import io.queuecheck.scenarios.text.BadInput;
import io.queuecheck.scenarios.text.Numeral;
import io.queuecheck.scenarios.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A name with named arguments, {@code name(key=value, key=[a, b])}: the notation of laws, batch sizes and measures. */
final class NamedArguments {
    private static final int MAX_LENGTH = 1_000_000;
    private static final Pattern NAME = Pattern.compile("[\\p{L}][\\p{L}\\d_ -]*");

    private static final Pattern CURLY_QUOTED_VALUE = Pattern.compile("=\\s*[“”]([^“”]*+)[“”]");

    private final String name;
    private final Map<String, String> arguments = new LinkedHashMap<>();
    private final List<String> unnamed = new ArrayList<>();
    private final List<Amount> amounts = new ArrayList<>();

    NamedArguments(String written) {
        String text = CURLY_QUOTED_VALUE.matcher(Words.clean(written)).replaceAll("=\"$1\"");
        if (text.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("the value is longer than the limit of " + MAX_LENGTH + " characters");
        }
        int open = text.indexOf('(');
        String head = open < 0 ? text : text.substring(0, open);
        if (!NAME.matcher(head).matches() || (open >= 0 && !text.endsWith(")"))) {
            throw new IllegalArgumentException(
                    BadInput.quote(text) + " is not a name, or a name with parameters in brackets");
        }
        name = Words.key(head);
        for (String argument : open < 0 ? List.<String>of() : arguments(text.substring(open + 1, text.length() - 1))) {
            int equals = argument.indexOf('=');
            if (equals < 0) {
                unnamed.add(argument);
            } else if (arguments.put(
                            Words.key(argument.substring(0, equals)),
                            argument.substring(equals + 1).strip())
                    != null) {
                throw new IllegalArgumentException(BadInput.quote(argument.substring(0, equals)) + " is given twice");
            }
        }
    }

    /** Digits that follow {@code key=0,} without a name of their own are the decimals of that value. */
    private static List<String> arguments(String text) {
        List<String> arguments = new ArrayList<>();
        for (String part : split(text, ",;", false)) {
            int last = arguments.size() - 1;
            if (last >= 0
                    && part.matches("\\d+([eE][+-]?\\d+)?(\\s*[\\p{L}/][^=]*)?\\s*")
                    && arguments.get(last).matches("[^=]*=\\s*[+-]?\\d+")) {
                arguments.set(last, arguments.get(last) + "," + part.strip());
            } else if (!part.isBlank()) {
                arguments.add(part);
            }
        }
        return arguments;
    }

    /** Splits at separators that are outside brackets and quotes. */
    static List<String> split(String text, String separators, boolean tidy) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int from = 0;
        boolean quoted = false;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : 0;
            quoted ^= c == '"';
            depth += quoted ? 0 : "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
            if (i == text.length() || (depth == 0 && !quoted && separators.indexOf(c) >= 0)) {
                parts.add(text.substring(from, i));
                from = i + 1;
            }
        }
        return tidy
                ? parts.stream()
                        .map(Words::clean)
                        .filter(part -> !part.isEmpty())
                        .toList()
                : parts;
    }

    /** The items of {@code [a, b]} or {@code [a; b]}; any other text is one item. */
    static List<String> items(String text) {
        if (!text.startsWith("[") || !text.endsWith("]")) {
            return List.of(text);
        }
        String inside = text.substring(1, text.length() - 1);
        if (split(inside, ";", false).size() > 1) {
            return split(inside, ";", true);
        }
        requireEvenCommas(inside);
        return split(inside, ",", true);
    }

    /** In {@code 1,5, 2,5} the commas may be of two kinds. */
    static void requireEvenCommas(String list) {
        if (!list.contains(".")
                && Pattern.compile("\\d,\\d").matcher(list).find()
                && Pattern.compile("\\d,\\s").matcher(list).find()) {
            throw new IllegalArgumentException("the commas in " + BadInput.quote(list)
                    + " are ambiguous. Use decimal points, no marks between thousands, and a space after each comma");
        }
    }

    String name() {
        return name;
    }

    /**
     * Names a lone argument whose unit shows what it is, as in {@code poisson(4/min)} or {@code service_level(20s)}.
     */
    NamedArguments naming(String ifTime, String ifRate) {
        if (unnamed.size() == 1 && arguments.isEmpty()) {
            String value = unnamed.get(0).strip();
            Amount.rateWithUnit(value)
                    .map(rate -> ifRate)
                    .or(() -> Amount.timeWithUnit(value).map(time -> ifTime))
                    .ifPresent(key -> arguments.put(key, unnamed.remove(0).strip()));
        }
        return this;
    }

    /** Refuses any parameter but these, and any without a name. */
    NamedArguments allowing(String... known) {
        if (!unnamed.isEmpty()) {
            String value = unnamed.get(0).strip();
            throw new IllegalArgumentException(
                    known.length == 0
                            ? name + " takes no parameters"
                            : BadInput.quote(value) + " in " + name + "() is ambiguous. Name the parameter: "
                                    + Arrays.stream(known).map(key -> key + "=").collect(Collectors.joining(" or ")));
        }
        for (String key : arguments.keySet()) {
            if (!List.of(known).contains(key)) {
                throw new IllegalArgumentException(name + " has no parameter " + BadInput.quote(key) + ". It takes "
                        + (known.length == 0 ? "none" : String.join(", ", known)));
            }
        }
        return this;
    }

    boolean has(String key) {
        return arguments.containsKey(key);
    }

    String text(String key) {
        String value = arguments.get(key);
        if (value == null) {
            throw new IllegalArgumentException(name + " needs " + key + "=");
        }
        return value.length() > 1 && value.matches("(?s)\".*\"|'.*'") ? value.substring(1, value.length() - 1) : value;
    }

    String text(String key, String fallback) {
        return has(key) ? text(key) : fallback;
    }

    double real(String key) {
        return Numeral.real(key, text(key));
    }

    List<Double> reals(String key) {
        return items(text(key)).stream()
                .map(item -> Numeral.real("each of " + key, item))
                .toList();
    }

    Set<String> keys() {
        return Collections.unmodifiableSet(arguments.keySet());
    }

    /** The arguments as they could be written again, without some. */
    Stream<String> argumentsBesides(List<String> dropped) {
        return Stream.concat(
                unnamed.stream(),
                arguments.entrySet().stream()
                        .filter(each -> !dropped.contains(each.getKey()))
                        .map(each -> each.getKey() + "=" + each.getValue()));
    }

    /** A time; in seconds if it has a unit. */
    double time(String key) {
        return noted(Amount.time(key, text(key))).value();
    }

    List<Double> times(String key) {
        return items(text(key)).stream()
                .map(item -> noted(Amount.time("each of " + key, item)).value())
                .toList();
    }

    Amount rate(String key) {
        return noted(Amount.rate(key, text(key)));
    }

    List<Double> rates(String key) {
        return items(text(key)).stream()
                .map(item -> noted(Amount.rate("each of " + key, item)).value())
                .toList();
    }

    /** Keeps a time or a rate that was read from an argument, for {@link #amounts()}. */
    Amount noted(Amount amount) {
        amounts.add(amount);
        return amount;
    }

    /**
     * The times and rates that have been read.
     *
     * @throws IllegalArgumentException if some have a unit and others have none
     */
    List<Amount> amounts() {
        Units.requireAlike(amounts);
        return List.copyOf(amounts);
    }
}
