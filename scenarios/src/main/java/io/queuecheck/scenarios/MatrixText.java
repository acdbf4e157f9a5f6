package io.queuecheck.scenarios;

import io.queuecheck.scenarios.internal.Amount;
import io.queuecheck.scenarios.text.BadInput;
import io.queuecheck.scenarios.text.Numeral;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads vectors and matrices as books and programs print them: {@code [[-3, 1], [0.5, -1]]}, {@code [-3 1; 1/2 -1]},
 * with braces or round brackets, or as the body of a LaTeX matrix.
 */
final class MatrixText {
    private static final Pattern LATEX = Pattern.compile("\\\\(begin|end)\\{\\w+}|\\\\(left|right)");
    private static final Pattern ROW_END = Pattern.compile("[\\])}][\\s,;]*[\\[({]|;|\\\\\\\\|\\R");

    /** A number with fewer significant digits is taken as exact. */
    private static final int ROUNDED_DIGITS = 3;

    private MatrixText() {}

    /**
     * A number as it was printed.
     *
     * @param value the number; NaN for a star, which stands for whatever makes a row sum to 0
     * @param rounding by how much printing may have changed it
     * @param amount the number as a rate, with or without a unit
     */
    record Entry(double value, double rounding, Amount amount) {
        Entry(double value, double rounding, String word) {
            this(value, rounding, new Amount(word, Double.isNaN(value) ? 0 : value, 1 / value, false));
        }
    }

    static List<List<Entry>> rows(String name, String text) {
        String plain = LATEX.matcher(text).replaceAll("").replaceAll("\\s*/\\s*", "/");
        List<List<Entry>> rows = new ArrayList<>();
        for (String row : ROW_END.split(plain, -1)) {
            String inside = row.replaceAll("[\\[\\](){}]", " ").strip();
            NamedArguments.requireEvenCommas(inside);
            // Where spaces part the numbers, a comma within one is a decimal comma.
            boolean spaced = Pattern.compile("[\\d\\p{L}][\\s&]+[-+.\\d]")
                            .matcher(inside)
                            .find()
                    && !inside.contains(".");
            String place = "each number in row " + (rows.size() + 1) + " of " + name;
            List<Entry> entries = Pattern.compile(spaced ? ",?[\\s&]+" : "[,\\s&]+")
                    .splitAsStream(inside)
                    .filter(word -> !word.isEmpty())
                    .map(word -> entry(place, word))
                    .toList();
            if (!entries.isEmpty()) {
                rows.add(entries);
            }
        }
        return rows;
    }

    /** A row or a column, or the diagonal of a matrix that has nothing else. */
    static List<Entry> vector(String name, String text) {
        List<List<Entry>> rows = rows(name, text);
        List<Entry> all = rows.stream().flatMap(List::stream).toList();
        if (all.stream().anyMatch(entry -> Double.isNaN(entry.value))) {
            throw new IllegalArgumentException(
                    name + " must be numbers. A star may stand only on a generator's diagonal");
        }
        if (rows.size() <= 1 || all.size() == rows.size()) {
            return all;
        }
        int order = rows.size();
        if (rows.stream().anyMatch(row -> row.size() != order)
                || IntStream.range(0, all.size()).anyMatch(i -> i % (order + 1) != 0 && all.get(i).value != 0)) {
            throw new IllegalArgumentException(name + " must be a list of numbers, not a matrix");
        }
        return IntStream.range(0, order).mapToObj(i -> rows.get(i).get(i)).toList();
    }

    private static Entry entry(String place, String word) {
        if (word.equals("*") || word.equals("-")) {
            return new Entry(Double.NaN, 0, word);
        }
        Optional<Amount> rate = word.contains("/") ? Amount.rateWithUnit(word) : Optional.empty();
        if (rate.isPresent()) {
            return new Entry(rate.get().value(), 0, rate.get());
        }
        int slash = word.indexOf('/');
        if (slash > 0) {
            double value =
                    Numeral.real(place, word.substring(0, slash)) / Numeral.real(place, word.substring(slash + 1));
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException(place + " must be a number, not " + BadInput.quote(word));
            }
            return new Entry(value, 0, word);
        }
        BigDecimal digits = Numeral.decimal(place, word);
        boolean rounded = digits.signum() != 0
                && digits.scale() != 0
                && Math.max(digits.precision(), word.matches(".*[eE].*") ? 0 : digits.scale()) >= ROUNDED_DIGITS;
        return new Entry(Numeral.real(place, word), rounded ? digits.ulp().doubleValue() / 2 : 0, word);
    }

    static double[] values(List<Entry> entries) {
        return entries.stream().mapToDouble(Entry::value).toArray();
    }
}
