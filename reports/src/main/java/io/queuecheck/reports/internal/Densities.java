package io.queuecheck.reports.internal;

import io.queuecheck.analytic.AnalyticMethods;
import io.queuecheck.analytic.kimura.Boundary;
import io.queuecheck.analytic.kimura.KimuraDensity;
import io.queuecheck.analytic.ohsone.Ohsone;
import io.queuecheck.model.Answer;
import io.queuecheck.model.Decimals;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.reports.document.Block;
import io.queuecheck.reports.document.Digits;
import io.queuecheck.reports.files.Records;
import io.queuecheck.reports.internal.chart.LineChart;
import io.queuecheck.reports.internal.chart.Scale;
import io.queuecheck.reports.plot.Curve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The densities of the diffusions that apply to a queue, at evenly spaced levels.
 *
 * @param levels the levels x
 * @param curves for each method, its density at each level
 */
public record Densities(List<Double> levels, Map<String, List<Answer>> curves) {
    /** The columns of the output for programs. */
    public static final List<String> COLUMNS = List.of("x", "method", "density", "note");

    /** The stationary densities, by method. None if no diffusion applies. */
    public static Map<String, DoubleFunction<Answer>> stationary(QueueModel queue) {
        Map<String, DoubleFunction<Answer>> densities = kimura(queue, density -> density::stationary);
        if (applies("ohsone-da", queue, Measure.of(Quantity.P_EMPTY))) {
            densities.put("ohsone-da", Ohsone.of(queue)::density);
            densities.put("ohsone-mda", Ohsone.modified(queue)::density);
        }
        return densities;
    }

    /** The densities at a time, from a number present. None if no diffusion applies. */
    public static Map<String, DoubleFunction<Answer>> at(QueueModel queue, int start, double time) {
        return kimura(queue, density -> x -> density.at(x, start, time));
    }

    private static Map<String, DoubleFunction<Answer>> kimura(
            QueueModel queue, Function<KimuraDensity, DoubleFunction<Answer>> reading) {
        Map<String, DoubleFunction<Answer>> densities = new LinkedHashMap<>();
        if (applies("kimura-reflecting", queue.withCapacity(queue.servers() + 1), Measure.of(Quantity.LOSS))) {
            densities.put("kimura-reflecting", reading.apply(KimuraDensity.of(queue, Boundary.REFLECTING)));
            densities.put("kimura-shifted", reading.apply(KimuraDensity.of(queue, Boundary.SHIFTED)));
        }
        return densities;
    }

    private static boolean applies(String method, QueueModel queue, Measure measure) {
        return !(AnalyticMethods.named(method).solve(queue).answer(measure) instanceof Answer.NotApplicable);
    }

    /** The densities at the multiples of a step, from 0 to the end. */
    public static Densities of(Map<String, DoubleFunction<Answer>> densities, double step, double end) {
        List<Double> levels = IntStream.rangeClosed(0, (int) Math.ceil(Decimals.tidy(end / step)))
                .mapToObj(i -> Decimals.tidy(i * step))
                .toList();
        Map<String, List<Answer>> curves = new LinkedHashMap<>();
        densities.forEach((method, density) ->
                curves.put(method, levels.stream().map(density::apply).toList()));
        return new Densities(levels, curves);
    }

    /** Writes a row for each level and method. */
    public void write(Records records) {
        for (int i = 0; i < levels.size(); i++) {
            for (Map.Entry<String, List<Answer>> curve : curves.entrySet()) {
                Answer answer = curve.getValue().get(i);
                records.add(Arrays.<@Nullable Object>asList(
                        levels.get(i),
                        curve.getKey(),
                        answer instanceof Answer.NotApplicable ? null : answer.value(),
                        answer.note()));
            }
        }
    }

    /** A row for each level, and a column for each method. */
    public Block table() {
        return Block.Table.of(
                Stream.concat(Stream.of("x"), curves.keySet().stream()).toList(),
                1,
                IntStream.range(0, levels.size())
                        .mapToObj(i -> Stream.concat(
                                        Stream.of(Decimals.text(levels.get(i))),
                                        curves.values().stream().map(curve -> text(curve.get(i))))
                                .toList())
                        .toList());
    }

    private static String text(Answer answer) {
        if (answer instanceof Answer.Negligible small) {
            return "< " + Decimals.text(small.bound(), 1);
        }
        return answer instanceof Answer.Value
                ? Digits.value(answer.value()) + (answer.note().isEmpty() ? "" : " (" + answer.note() + ")")
                : answer.note();
    }

    /** The curves, beside another with which to compare them. */
    public Block figure(String caption, Curve reference) {
        List<Curve> lines = new ArrayList<>(List.of(reference));
        curves.forEach((method, answers) -> lines.add(new Curve(
                method,
                Curve.Style.ORDINARY,
                IntStream.range(0, levels.size())
                        .filter(i -> !(answers.get(i) instanceof Answer.NotApplicable))
                        .mapToObj(i ->
                                Curve.Point.at(levels.get(i), answers.get(i).value()))
                        .toList())));
        return new Block.Figure(caption, LineChart.of("x", Scale.LINEAR, "density", Scale.LINEAR, lines));
    }
}
