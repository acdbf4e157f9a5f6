package io.queuecheck.reports.plot;

import io.queuecheck.compare.estimate.Interval;
import io.queuecheck.model.Decimals;
import java.awt.BasicStroke;
import java.awt.Color;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.internal.chartpart.Chart;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * Curves over one axis. An axis whose values are positive and span a factor of over 50 is logarithmic.
 *
 * @param xTitle the title of the horizontal axis
 * @param categories the names of the positions 0, 1, …, if that axis is not numeric
 * @param yTitle the title of the vertical axis
 * @param curves the curves
 */
public record LinePlot(String xTitle, List<String> categories, String yTitle, List<Curve> curves) {
    private static final double LOG_SPAN = 50;

    /** XChart labels every power of ten, so beyond this the exponents are plotted. */
    private static final double MAX_LOG_SPAN = 1e14;

    private static final int MAX_LABEL_LENGTH = 26;
    /** Okabe and Ito's colours, which stay apart for colour-blind readers. Later curves repeat them dashed. */
    private static final List<Integer> COLOURS = List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9);

    /** The picture. */
    public byte[] png() {
        return png(chart());
    }

    /** The picture with a linear vertical axis, for values that are often 0. */
    public byte[] linearPng() {
        return png(chart(false));
    }

    XYChart chart() {
        if (!yTitle.contains("%") && isWide(Curve.Point::y, true, MAX_LOG_SPAN)) {
            return new LinePlot(
                            xTitle,
                            categories,
                            "log10 of " + yTitle,
                            curves.stream().map(LinePlot::exponents).toList())
                    .chart(false);
        }
        return chart(!yTitle.contains("%") && isWide(Curve.Point::y, true, LOG_SPAN));
    }

    private static Curve exponents(Curve curve) {
        return new Curve(
                curve.name(),
                curve.style(),
                curve.points().stream()
                        .filter(point -> point.y() > 0)
                        .map(point -> new Curve.Point(
                                point.x(),
                                Math.log10(point.y()),
                                new Interval(
                                        Math.log10(Math.max(point.interval().low(), point.y() / LOG_SPAN)),
                                        Math.log10(point.interval().high()))))
                        .toList());
    }

    private XYChart chart(boolean logarithmic) {
        XYChart chart = new XYChart(800, 440);
        chart.setXAxisTitle(xTitle);
        chart.setYAxisTitle(yTitle);
        XYStyler style = chart.getStyler();
        style.setChartBackgroundColor(Color.WHITE)
                .setPlotBorderVisible(false)
                .setLegendPosition(Styler.LegendPosition.OutsideE)
                .setLegendBorderColor(Color.WHITE);
        style.setLocale(Locale.ROOT).setPlotGridLinesColor(new Color(0xE3E7EC)).setMarkerSize(7);

        style.setYAxisLogarithmic(logarithmic)
                .setXAxisLogarithmic(categories.isEmpty()
                        && !xTitle.matches("[nkt]|start")
                        && isWide(Curve.Point::x, false, LOG_SPAN));
        if (!logarithmic) {
            // With a function for its labels, XChart would put linear ticks beside logarithmic curves.
            style.setyAxisTickLabelsFormattingFunction(value -> Decimals.text(Math.abs(value) < 1e-13 ? 0 : value, 6));
        }
        if (!categories.isEmpty()) {
            style.setxAxisTickLabelsFormattingFunction(
                    x -> Math.abs(x - Math.rint(x)) < 1e-6 && x > -0.5 && x < categories.size() - 0.5
                            ? shortened(categories.get((int) Math.rint(x)))
                            : " ");
            style.setXAxisLabelRotation(20).setXAxisTickMarkSpacingHint(20);
        }
        int coloured = 0;
        for (Curve curve : curves) {
            List<Curve.Point> points = curve.points().stream()
                    .filter(point -> Double.isFinite(point.y()) && (!logarithmic || point.y() > 0))
                    .toList();
            if (!points.isEmpty()) {
                draw(chart, curve, points, coloured, logarithmic);
            }
            coloured += curve.style() == Curve.Style.ORDINARY ? 1 : 0;
        }
        return chart;
    }

    /** Whether there is anything to draw. */
    public boolean hasPoints() {
        return curves.stream()
                .anyMatch(curve -> curve.points().stream()
                                .filter(point -> Double.isFinite(point.y()))
                                .count()
                        > 1);
    }

    private boolean isWide(ToDoubleFunction<Curve.Point> coordinate, boolean zerosMayGo, double span) {
        DoubleSummaryStatistics range = curves.stream()
                .flatMap(curve -> curve.points().stream())
                .mapToDouble(coordinate)
                .filter(value -> Double.isFinite(value) && !(zerosMayGo && value == 0))
                .summaryStatistics();
        return range.getCount() > 0 && range.getMin() > 0 && range.getMax() > span * range.getMin();
    }

    private void draw(XYChart chart, Curve curve, List<Curve.Point> points, int number, boolean logarithmic) {
        String name = shortened(curve.name());
        XYSeries series = chart.addSeries(
                name
                        + " "
                                .repeat(
                                        chart.getSeriesMap().containsKey(name)
                                                ? chart.getSeriesMap().size()
                                                : 0),
                points.stream().mapToDouble(Curve.Point::x).toArray(),
                points.stream().mapToDouble(Curve.Point::y).toArray());
        boolean ordinary = curve.style() == Curve.Style.ORDINARY;
        Color colour = new Color(
                ordinary
                        ? COLOURS.get(number % COLOURS.size())
                        : curve.style() == Curve.Style.REFERENCE ? 0 : 0x666666);
        series.setMarkerColor(colour)
                .setMarker(points.size() > 12 ? SeriesMarkers.NONE : SeriesMarkers.CIRCLE)
                .setLineColor(colour);
        series.setLineStyle(new BasicStroke(
                ordinary ? 1.6f : 3f,
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                ordinary && number >= COLOURS.size() ? new float[] {6, 4} : null,
                0));
        if (curve.style() == Curve.Style.ESTIMATE) {
            series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter).setMarker(SeriesMarkers.DIAMOND);
        }
        for (Curve.Point point : points) {
            Interval interval = point.interval();
            if (interval.halfWidth() > 0 && Double.isFinite(interval.halfWidth())) {
                double low = logarithmic ? Math.max(interval.low(), point.y() / LOG_SPAN) : interval.low();
                XYSeries bar = chart.addSeries(
                        "\t" + chart.getSeriesMap().size(),
                        new double[] {point.x(), point.x()},
                        new double[] {low, interval.high()});
                bar.setMarker(SeriesMarkers.NONE)
                        .setLineColor(colour)
                        .setLineStyle(new BasicStroke(1.6f))
                        .setShowInLegend(false);
            }
        }
    }

    private static String shortened(String text) {
        return text.length() > MAX_LABEL_LENGTH ? text.substring(0, MAX_LABEL_LENGTH - 1) + "…" : text;
    }

    static byte[] png(Chart<?, ?> chart) {
        try {
            return BitmapEncoder.getBitmapBytes(chart, BitmapEncoder.BitmapFormat.PNG);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
