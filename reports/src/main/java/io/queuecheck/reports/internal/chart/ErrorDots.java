package io.queuecheck.reports.internal.chart;

import io.queuecheck.reports.document.Digits;
import io.queuecheck.reports.plot.Curve;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * The errors of one case, with a row for each method and a panel for each measure.
 *
 * @param methods the rows, from the top
 * @param errors by measure and then by method, the error in percent with its interval
 * @param band the tolerance in percent, or 0
 */
public record ErrorDots(List<String> methods, Map<String, Map<String, Curve.Point>> errors, double band)
        implements Chart {
    private static final double TICK_GAP = 0.21;
    private static final int MAX_ROWS_WRITTEN = 22;

    @Override
    public Drawing draw() {
        List<String> upwards = new ArrayList<>(methods);
        Collections.reverse(upwards);
        DoubleStream ends = errors.values().stream()
                .flatMap(points -> points.values().stream())
                .flatMapToDouble(point ->
                        DoubleStream.of(point.interval().low(), point.interval().high()));
        Frame frame = new Frame(Axis.errors(ends, band, TICK_GAP), Axis.categories(upwards, MAX_ROWS_WRITTEN));
        List<Drawing.Panel> panels = new ArrayList<>();
        errors.forEach((measure, points) -> {
            List<Shape> shapes = new ArrayList<>(List.of(new Shape.Box(
                    frame.x(-band),
                    Frame.TOP,
                    frame.x(band) - frame.x(-band),
                    frame.bottom - Frame.TOP,
                    Drawing.BAND)));
            shapes.addAll(frame.grid());
            shapes.add(Shape.Lines.of(frame.x(0), Frame.TOP, frame.x(0), frame.bottom, Drawing.INK, 0.8));
            shapes.addAll(frame.labels("error", ""));
            points.forEach((method, point) -> shapes.addAll(row(frame, upwards.indexOf(method), method, point)));
            panels.add(new Drawing.Panel(measure, shapes));
        });
        return new Drawing(band > 0 ? List.of(Drawing.Key.ofBand(band)) : List.of(), panels);
    }

    private static List<Shape> row(Frame frame, int row, String method, Curve.Point error) {
        DoubleUnaryOperator x = percent -> Math.max(frame.left, Math.min(Frame.RIGHT, frame.x(percent)));
        double y = frame.y(row);
        return List.of(
                Shape.Lines.of(
                        x.applyAsDouble(error.interval().low()),
                        y,
                        x.applyAsDouble(error.interval().high()),
                        y,
                        Drawing.INK,
                        1.2),
                new Shape.Marks(
                        List.of(new Shape.Spot(x.applyAsDouble(error.y()), y)), Shape.Glyph.CIRCLE, Drawing.INK, true),
                new Shape.Hover(
                        frame.left,
                        frame.y(row + 0.5),
                        Frame.RIGHT - frame.left,
                        frame.y(0) - frame.y(1),
                        List.of(method + ": " + Digits.error(error.y() / 100))));
    }
}
