package io.queuecheck.scenarios;

import io.queuecheck.model.CorrelatedArrivals;
import io.queuecheck.model.Decimals;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.GeneralPhaseType;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads {@code ph}, {@code mmpp} and {@code map}. Sums that miss by the rounding of their printed digits are mended.
 */
final class MarkovNotation {
    /** However coarse the digits, a sum that misses by more than this share is a mistake. */
    private static final double MAX_MENDED = 0.005;

    private static final double UNNOTICED = 1e-9;

    private final NamedArguments notation;
    private final Consumer<String> warnings;

    MarkovNotation(NamedArguments notation, Consumer<String> warnings) {
        this.notation = notation;
        this.warnings = warnings;
    }

    /** Whether the notation is that of an arrival process. */
    boolean isProcess() {
        return notation.name().equals("map") || notation.name().equals("mmpp");
    }

    Distribution phaseType() {
        notation.allowing("alpha", "t");
        List<MatrixText.Entry> start = MatrixText.vector("alpha", notation.text("alpha"));
        double[] alpha = MatrixText.values(start);
        double sum = Arrays.stream(alpha).sum();
        if (isRounding(sum - 1, start, 1)) {
            warn("alpha sums to " + Decimals.text(sum, 9), "it was scaled to 1");
            Arrays.setAll(alpha, i -> alpha[i] / sum);
        }
        List<List<MatrixText.Entry>> rows = matrix("t");
        double[][] t = rows.stream().map(MatrixText::values).toArray(double[][]::new);
        requireNoStar("t", t);
        for (int i = 0; i < t.length && t[i].length == t.length; i++) {
            if (Arrays.stream(t[i]).sum() > 0) {
                mend("t", i, t[i], rows.get(i));
            }
        }
        return GeneralPhaseType.of(alpha, t).simplified();
    }

    CorrelatedArrivals process() {
        if (notation.name().equals("map")) {
            notation.allowing("d0", "d1");
            List<List<MatrixText.Entry>> d1 = matrix("d1");
            double[][] arriving = d1.stream().map(MatrixText::values).toArray(double[][]::new);
            requireNoStar("d1", arriving);
            return CorrelatedArrivals.of(generator("d0", d1), arriving);
        }
        double[] rates = MatrixText.values(noted(
                MatrixText.vector("rates", notation.allowing("rates", "switch").text("rates"))));
        if (rates.length == 1 || matrix("switch").stream().mapToInt(List::size).sum() > rates.length) {
            return CorrelatedArrivals.mmpp(rates, generator("switch", List.of()));
        }
        double[] leaving = MatrixText.values(MatrixText.vector("switch", notation.text("switch")));
        if (rates.length != 2 || leaving.length != 2) {
            throw new IllegalArgumentException("switch must be a generator with a row for each of the " + rates.length
                    + " rates or, for two states, the two rates of leaving them");
        }
        if (!(leaving[0] > 0 && leaving[1] > 0)) {
            throw new IllegalArgumentException("the rate of leaving state " + (leaving[0] > 0 ? 2 : 1)
                    + " must be positive, or the chain falls apart");
        }
        return CorrelatedArrivals.mmpp(rates, new double[][] {{-leaving[0], leaving[0]}, {leaving[1], -leaving[1]}});
    }

    private List<List<MatrixText.Entry>> matrix(String name) {
        return MatrixText.rows(name, notation.text(name)).stream()
                .map(this::noted)
                .toList();
    }

    private List<MatrixText.Entry> noted(List<MatrixText.Entry> rates) {
        rates.forEach(rate -> notation.noted(rate.amount()));
        return rates;
    }

    /** A matrix whose rows sum to 0, together with those of another if there is one. */
    private double[][] generator(String name, List<List<MatrixText.Entry>> beside) {
        List<List<MatrixText.Entry>> rows = matrix(name);
        double[][] values = rows.stream().map(MatrixText::values).toArray(double[][]::new);
        for (int i = 0; i < values.length && values[i].length == values.length; i++) {
            mend(
                    beside.isEmpty() ? name : "d0 + d1",
                    i,
                    values[i],
                    Stream.concat(rows.get(i).stream(), i < beside.size() ? beside.get(i).stream() : Stream.empty())
                            .toList());
        }
        requireNoStar(name, values);
        return values;
    }

    /** Sets the diagonal of a row so that the entries sum to 0, if it is a star or misses by rounding. */
    private void mend(String name, int index, double[] row, List<MatrixText.Entry> entries) {
        double others = IntStream.range(0, entries.size())
                .filter(j -> j != index)
                .mapToDouble(j -> entries.get(j).value())
                .sum();
        double sum = others + row[index];
        if (isRounding(sum, entries, others)) {
            warn(
                    "row " + (index + 1) + " of " + name + " sums to " + Decimals.text(sum, 3),
                    "its diagonal was set to " + Decimals.text(-others, 9));
            row[index] = -others;
        } else if (Double.isNaN(row[index])) {
            row[index] = -others;
        }
    }

    private static boolean isRounding(double miss, List<MatrixText.Entry> entries, double scale) {
        double allowed =
                entries.stream().mapToDouble(MatrixText.Entry::rounding).sum() * (1 + UNNOTICED);
        return Math.abs(miss) > UNNOTICED * scale && Math.abs(miss) <= Math.min(allowed, MAX_MENDED * scale);
    }

    private void warn(String fault, String remedy) {
        warnings.accept(
                "in " + notation.name() + "(), " + fault + ". That may be the rounding of its digits, so " + remedy);
    }

    private static void requireNoStar(String name, double[][] rows) {
        for (int i = 0; i < rows.length; i++) {
            if (Arrays.stream(rows[i]).anyMatch(Double::isNaN)) {
                throw new IllegalArgumentException("row " + (i + 1) + " of " + name
                        + " lacks a number. A star or dash may stand only on the diagonal of a square d0 or switch");
            }
        }
    }
}
