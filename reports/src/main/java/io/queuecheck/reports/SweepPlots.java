package io.queuecheck.reports;

import io.queuecheck.compare.Row;
import io.queuecheck.compare.estimate.Interval;
import io.queuecheck.model.Kind;
import io.queuecheck.reports.document.Block;
import io.queuecheck.reports.plot.Curve;
import io.queuecheck.reports.plot.LinePlot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Plots of value and error against what was swept. */
public final class SweepPlots {
    private static final int MAX_SLICES = 3;
    private static final int MAX_CATEGORIES = 12;

    private SweepPlots() {}

    /** For each measure and swept key, plots at the first, middle and last combination of the other keys. */
    static List<Block> of(List<Line> section) {
        List<Block> figures = new ArrayList<>();
        for (List<Line> lines : Line.grouped(section, Line::quantity).values()) {
            for (String axis : Line.varying(lines)) {
                List<List<Line>> slices = slices(lines, axis);
                for (int i = 0; i < Math.min(MAX_SLICES, slices.size()) && !axis.equals("scenario"); i++) {
                    List<Line> slice =
                            slices.get(slices.size() <= MAX_SLICES ? i : i * (slices.size() - 1) / (MAX_SLICES - 1));
                    values(slice, axis, "").ifPresent(figures::add);
                    errors(slice, axis).ifPresent(figures::add);
                }
            }
        }
        return figures;
    }

    /** The groups of lines that differ in the one coordinate alone. */
    public static List<List<Line>> slices(List<Line> lines, String axis) {
        return Line.grouped(lines, line -> {
                    Map<String, String> others = line.coordinates();
                    others.keySet().removeAll(List.of(axis, "scenario"));
                    return others;
                })
                .values()
                .stream()
                .filter(slice ->
                        slice.stream().map(line -> line.at(axis)).distinct().count() > 1)
                .toList();
    }

    /** The plot of each method's values. */
    public static Optional<Block> values(List<Line> slice, String axis, String label) {
        return figure(
                slice,
                axis,
                label,
                slice.get(0).quantity(),
                (row, line) -> Optional.ofNullable(row.value())
                        .map(value -> new Curve.Point(
                                0, value, Objects.requireNonNullElse(row.interval(), Interval.at(value)))));
    }

    private static Optional<Block> errors(List<Line> slice, String axis) {
        return figure(slice, axis, "", "error of " + slice.get(0).quantity() + " (%)", (row, line) -> {
                    Double error = row.error();
                    Double reference = row.reference();
                    if (error == null || reference == null || (row.isReference() && row.kind() != Kind.EXACT)) {
                        return Optional.empty();
                    }
                    Interval own = row.interval();
                    Interval ratio = own != null
                            ? new Interval(own.low() / reference, own.high() / reference)
                            : line.rows().stream()
                                    .filter(Row::isReference)
                                    .flatMap(each -> Stream.ofNullable(each.interval()))
                                    .findFirst()
                                    .map(truth -> new Interval(
                                            (1 + error) * reference / truth.high(),
                                            (1 + error) * reference / truth.low()))
                                    .orElse(Interval.at(1 + error));
                    return Optional.of(new Curve.Point(
                            0, 100 * error, new Interval(100 * (ratio.low() - 1), 100 * (ratio.high() - 1))));
                })
                .filter(figure -> Line.methods(slice).size() > 1);
    }

    private static Optional<Block> figure(
            List<Line> slice,
            String axis,
            String label,
            String yTitle,
            BiFunction<Row, Line, Optional<Curve.Point>> point) {
        List<String> positions =
                slice.stream().map(line -> line.at(axis)).distinct().toList();
        boolean numeric = positions.stream().allMatch(position -> position.matches("\\d[\\d.e-]*"));
        ToDoubleFunction<Line> x =
                line -> numeric ? Double.parseDouble(line.at(axis)) : positions.indexOf(line.at(axis));
        List<Curve> curves = new ArrayList<>();
        for (String method : Line.methods(slice)) {
            List<Curve.Point> points = new ArrayList<>();
            slice.forEach(line -> line.row(method)
                    .flatMap(row -> point.apply(row, line))
                    .ifPresent(
                            found -> points.add(new Curve.Point(x.applyAsDouble(line), found.y(), found.interval()))));
            points.sort(Comparator.comparingDouble(Curve.Point::x));
            Kind kind = slice.stream()
                    .flatMap(line -> line.row(method).stream())
                    .findFirst()
                    .orElseThrow()
                    .kind();
            curves.add(new Curve(
                    method,
                    kind == Kind.EXACT
                            ? Curve.Style.REFERENCE
                            : kind == Kind.SIMULATION ? Curve.Style.ESTIMATE : Curve.Style.ORDINARY,
                    points));
        }
        LinePlot plot = new LinePlot(axis, numeric ? List.of() : positions, yTitle, curves);
        return plot.hasPoints() && (numeric || positions.size() <= MAX_CATEGORIES)
                ? Optional.of(
                        new Block.Figure(label + yTitle + " against " + axis + ": " + Line.common(slice), plot::png))
                : Optional.empty();
    }
}
