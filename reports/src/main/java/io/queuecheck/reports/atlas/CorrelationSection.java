package io.queuecheck.reports.atlas;

import io.queuecheck.model.CorrelatedArrivals;
import io.queuecheck.model.Decimals;
import io.queuecheck.reports.Errors;
import io.queuecheck.reports.document.Block;
import io.queuecheck.reports.document.Digits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** How the errors of the formulas grow with the correlation of the arrivals, which they all ignore. */
final class CorrelationSection {
    /** A formula bears a correlation that raises its median error by no more than this. */
    private static final double BEARABLE = 0.05;

    private final Map<List<String>, NavigableMap<Double, Errors>> errors =
            new TreeMap<>(Comparator.comparing(Object::toString));

    /** For each correlation, by how much it multiplies the long-run variance of the arrivals. */
    private final NavigableMap<Double, DoubleSummaryStatistics> factors = new TreeMap<>();

    private long cases;

    /** Adds a case, with its errors by measure and method. */
    void add(CorrelatedArrivals arrivals, Map<String, Map<String, Double>> byMeasure) {
        cases++;
        double correlation = Math.rint(1000 * arrivals.correlation()) / 1000 + 0.0;
        factors.computeIfAbsent(correlation, any -> new DoubleSummaryStatistics())
                .accept(arrivals.dispersion() / arrivals.gapLaw().scv());
        byMeasure.forEach((measure, byMethod) -> byMethod.forEach(
                (method, error) -> errors.computeIfAbsent(List.of(measure, method), any -> new TreeMap<>())
                        .computeIfAbsent(correlation, any -> new Errors())
                        .add(error)));
    }

    List<Block> blocks() {
        if (cases == 0) {
            return List.of();
        }
        List<String> header = new ArrayList<>(List.of("measure", "method", "bears up to"));
        List<String> variance = new ArrayList<>(List.of("", "(times the variance)", ""));
        factors.forEach((correlation, factor) -> {
            header.add(Decimals.text(correlation));
            variance.add(Decimals.text(factor.getAverage(), 3));
        });
        List<List<String>> rows = new ArrayList<>(List.of(variance));
        errors.forEach((key, byCorrelation) -> rows.add(Stream.of(
                        key.stream(),
                        Stream.of(borne(byCorrelation)),
                        factors.keySet().stream()
                                .map(byCorrelation::get)
                                .map(each -> each == null ? "" : Digits.percent(each.median())))
                .flatMap(cells -> cells)
                .toList()));
        return List.of(
                new Block.Heading(2, "How much correlation a formula can bear"),
                new Block.Paragraph("The median error on " + cases
                        + " further cases with correlated arrivals, by the correlation of"
                        + " one gap with the next. The first row says by"
                        + " how much that multiplies the long-run variance of"
                        + " the arrivals. A formula bears a correlation as"
                        + " long as its median error stays within 5 points of"
                        + " that at the least one. A formula that errs on the"
                        + " high side may at first improve. plain-queue stands"
                        + " for every exact result for independent gaps,"
                        + " such as Brun and Garcia's, or Cooper and Tilt's."),
                Block.Table.of(header, 2, rows));
    }

    private static String borne(NavigableMap<Double, Errors> byCorrelation) {
        double bound = byCorrelation.firstEntry().getValue().median() + BEARABLE;
        double last = byCorrelation.entrySet().stream()
                .takeWhile(each -> each.getValue().median() <= bound)
                .mapToDouble(Map.Entry::getKey)
                .max()
                .orElse(byCorrelation.firstKey());
        return Decimals.text(last) + (last == byCorrelation.lastKey() ? " or more" : "");
    }
}
