package io.queuecheck.reports.internal;

import io.queuecheck.analytic.internal.traffic.ArrivalRates;
import io.queuecheck.analytic.internal.traffic.WindowVariances;
import io.queuecheck.model.Traffic;
import io.queuecheck.model.internal.TimeText;
import io.queuecheck.reports.document.Block;
import io.queuecheck.reports.internal.chart.Chart;
import io.queuecheck.reports.internal.chart.LineChart;
import io.queuecheck.reports.internal.chart.Scale;
import io.queuecheck.reports.plot.Curve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Pictures of a log over time, and of its variability against the time scale. Times are on the log's own clock. */
public final class TrafficPlots {
    private static final int MAX_SLICES = 200;
    private static final int MIN_SLICES = 5;
    private static final int ROWS_IN_A_SLICE = 20;

    /** The shortest window is so many doublings below the mean gap. */
    private static final int OCTAVES_BELOW_A_GAP = 3;

    private final Traffic traffic;

    /** The pictures of this traffic. */
    public TrafficPlots(Traffic traffic) {
        this.traffic = traffic;
    }

    /** The number of slices of time that the log has the rows for. */
    public int slices() {
        return Math.max(MIN_SLICES, Math.min(MAX_SLICES, traffic.size() / ROWS_IN_A_SLICE));
    }

    /** The arrival rate over time. */
    public Block rate() {
        return overTime(
                "The arrival rate",
                "arrivals a second",
                () -> Map.of("log", new ArrivalRates(traffic.size() - 1, i -> traffic.gap(i + 1)).inParts(slices())));
    }

    /** A picture of series that have a value for each of the {@link #slices()}, by name. */
    public Block overTime(String what, String yTitle, Supplier<Map<String, double[]>> series) {
        Map.Entry<String, Double> unit = TimeText.unit(traffic.span());
        double width = traffic.span() / slices();
        return new Block.Figure(what + " over time, in slices of " + TimeText.of(width, 2), (Chart) () -> LineChart.of(
                        "time since the first arrival (" + unit.getKey() + ")",
                        Scale.LINEAR,
                        yTitle,
                        Scale.LINEAR,
                        series.get().entrySet().stream()
                                .map(each -> steps(each.getKey(), each.getValue(), width / unit.getValue()))
                                .toList())
                .draw());
    }

    /** A slice has one value, so the curve is a staircase. */
    private static Curve steps(String name, double[] values, double width) {
        return new Curve(
                name,
                Curve.Style.ORDINARY,
                IntStream.range(0, 2 * values.length)
                        .mapToObj(i -> Curve.Point.at(Math.ceil(i / 2.0) * width, values[i / 2]))
                        .toList());
    }

    /**
     * The indices of dispersion against the length of the window, unless the log is too short for a curve.
     *
     * @param serviceScv that of the service times, if the picture is to show the work
     */
    public Optional<Block> dispersion(double gapScv, OptionalDouble serviceScv) {
        WindowVariances variances = new WindowVariances(traffic);
        int octave = WindowVariances.STEPS_IN_AN_OCTAVE;
        int[] steps = IntStream.iterate(
                        -OCTAVES_BELOW_A_GAP * octave, step -> step <= variances.lastStep(), step -> step + octave)
                .toArray();
        Chart picture = () -> {
            List<Curve> curves = new ArrayList<>();
            BiConsumer<String, ToDoubleFunction<WindowVariances.Window>> add = (name, index) -> curves.add(new Curve(
                    name,
                    Curve.Style.ORDINARY,
                    Arrays.stream(steps)
                            .mapToObj(variances::at)
                            .map(window ->
                                    Curve.Point.at(window.gaps() * traffic.meanGap(), index.applyAsDouble(window)))
                            .toList()));
            add.accept("arrivals (IDC)", window -> window.arrivals() / window.gaps());
            add.accept("their limit if independent", window -> gapScv);
            serviceScv.ifPresent(scv -> {
                add.accept("work (IDW)", window -> window.work(traffic, scv) / window.gaps());
                add.accept("its limit if independent", window -> gapScv + scv);
            });
            return LineChart.of(
                            "length of the window (s)", Scale.AUTOMATIC, "index of dispersion", Scale.AUTOMATIC, curves)
                    .draw();
        };
        return Optional.<Block>of(new Block.Figure(
                        "Dispersion against time scale: the variance of what arrives in a window, over that of Poisson"
                                + " arrivals of constant size. With independent times,"
                                + " each curve would level off at its limit",
                        picture))
                .filter(figure -> variances.lastStep() >= 3 * octave);
    }
}
