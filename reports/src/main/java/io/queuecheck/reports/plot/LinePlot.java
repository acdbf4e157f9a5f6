package io.queuecheck.reports.plot;

import io.queuecheck.reports.internal.chart.LineChart;
import io.queuecheck.reports.internal.chart.Scale;
import java.util.List;
import java.util.Map;

/**
 * Curves over one axis. An axis whose values are positive and span a factor of over 50 is logarithmic.
 *
 * @param xTitle the title of the horizontal axis
 * @param categories the names of the positions 0, 1, …, if that axis is not numeric
 * @param yTitle the title of the vertical axis
 * @param curves the curves
 */
public record LinePlot(String xTitle, List<String> categories, String yTitle, List<Curve> curves) {
    /** The picture. */
    public byte[] png() {
        return new LineChart(
                        new LineChart.Across(
                                xTitle, xTitle.matches("[nkt]|start") ? Scale.LINEAR : Scale.AUTOMATIC, categories),
                        yTitle,
                        yTitle.contains("%") ? Scale.LINEAR : Scale.AUTOMATIC,
                        List.of(new LineChart.Facet("", curves, 0, Map.of())),
                        List.of())
                .get();
    }

    /** Whether there is anything to draw. */
    public boolean hasPoints() {
        return curves.stream()
                .anyMatch(curve -> curve.points().stream()
                                .filter(point -> Double.isFinite(point.y()))
                                .count()
                        > 1);
    }
}
