package io.queuecheck.reports.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuecheck.reports.plot.Curve;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LineChartTest {
    private static Curve curve(Curve.Style style, double... values) {
        return new Curve(
                style.name(),
                style,
                IntStream.range(0, values.length)
                        .mapToObj(i -> Curve.Point.at(i, values[i]))
                        .toList());
    }

    private static Drawing draw(Scale scale, Curve... curves) {
        return LineChart.of("x", Scale.LINEAR, "y", scale, List.of(curves)).draw();
    }

    private static <T> List<T> shapes(Drawing.Panel panel, Class<T> type) {
        return panel.shapes().stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** The heights of the first curve's marks. */
    private static List<Double> heights(Drawing.Panel panel) {
        return shapes(panel, Shape.Marks.class).get(0).spots().stream()
                .map(Shape.Spot::y)
                .toList();
    }

    private static double heightOfTick(Drawing.Panel panel, String text) {
        return shapes(panel, Shape.Label.class).stream()
                        .filter(label -> label.text().equals(text) && label.anchor() == Shape.Anchor.END)
                        .findFirst()
                        .orElseThrow()
                        .y()
                - 4;
    }

    @Test
    void aWideRangeIsLogarithmicAndItsPointsAreAtTheirTicks() {
        Drawing.Panel panel = draw(Scale.AUTOMATIC, curve(Curve.Style.REFERENCE, 1e-4, 1e-2, 1))
                .panels()
                .get(0);
        List<Double> heights = heights(panel);
        assertThat(heights.get(0) - heights.get(1))
                .isCloseTo(heights.get(1) - heights.get(2), within(1e-9))
                .isPositive();
        assertThat(heights)
                .containsExactly(heightOfTick(panel, "1e−4"), heightOfTick(panel, "0.01"), heightOfTick(panel, "1"));
    }

    @Test
    void aDistributionFunctionShowsItsTail() {
        List<Double> heights = heights(draw(Scale.PROBABILITY, curve(Curve.Style.REFERENCE, 0.5, 0.999, 0.9999))
                .panels()
                .get(0));
        // The odds are 1, 999 and 9999.
        assertThat((heights.get(1) - heights.get(2)) / (heights.get(0) - heights.get(2)))
                .isCloseTo(1 - Math.log(999) / Math.log(9999), within(1e-9));
    }

    @Test
    void twoPointsGetNoLineAndThreeDo() {
        ToLongFunction<Curve> lines =
                curve -> shapes(draw(Scale.LINEAR, curve).panels().get(0), Shape.Lines.class).stream()
                        .filter(line -> line.colour() == 0)
                        .count();
        assertThat(lines.applyAsLong(curve(Curve.Style.REFERENCE, 1, 2))).isZero();
        assertThat(lines.applyAsLong(curve(Curve.Style.REFERENCE, 1, 2, 4))).isOne();
    }

    @Test
    void panelsShareTheirAxesAndOneLegend() {
        List<LineChart.Facet> facets = Stream.of(
                        curve(Curve.Style.REFERENCE, 5, 1, 2), curve(Curve.Style.REFERENCE, 5, 9, 20))
                .map(curve -> new LineChart.Facet("", List.of(curve), 0, Map.of()))
                .toList();
        Drawing drawing = new LineChart(
                        new LineChart.Across("x", Scale.LINEAR, List.of()), "y", Scale.AUTOMATIC, facets, List.of())
                .draw();
        assertThat(heights(drawing.panels().get(0)).get(0))
                .isEqualTo(heights(drawing.panels().get(1)).get(0));
        assertThat(drawing.legend()).hasSize(1);
    }

    @Test
    void aWildApproximationIsMarkedAtTheEdgeAndKeepsItsValueOnHover() {
        Drawing drawing =
                draw(Scale.AUTOMATIC, curve(Curve.Style.REFERENCE, 1, 2, 3), curve(Curve.Style.ORDINARY, 1, 2, 4e9));
        assertThat(drawing.legend()).extracting(Drawing.Key::name).contains("off the scale");
        assertThat(shapes(drawing.panels().get(0), Shape.Hover.class).get(2).lines())
                .contains("ORDINARY: 4.0000e9");
    }

    @ParameterizedTest
    @EnumSource
    void anyValuesStayInsideThePanel(Scale scale) {
        double[] awkward = {
            0, 1, -1, 0.5, 1 - 1e-16, 1e-300, 4.9e-324, 1e300, 1.7e308, Double.POSITIVE_INFINITY, Double.NaN
        };
        for (double one : awkward) {
            for (double other : awkward) {
                Drawing drawing = draw(
                        scale,
                        curve(Curve.Style.REFERENCE, one, other, one),
                        curve(Curve.Style.ORDINARY, other, other, 0.3));
                Drawing.Panel panel = drawing.panels().get(0);
                assertThat(Stream.concat(
                                        shapes(panel, Shape.Marks.class).stream()
                                                .map(Shape.Marks::spots),
                                        shapes(panel, Shape.Lines.class).stream()
                                                .flatMap(lines -> lines.runs().stream()))
                                .flatMap(List::stream))
                        .as("%s and %s", one, other)
                        .allMatch(spot -> spot.x() >= 0
                                && spot.x() <= Drawing.WIDTH
                                && spot.y() >= 0
                                && spot.y() <= Drawing.HEIGHT);
            }
        }
    }
}
