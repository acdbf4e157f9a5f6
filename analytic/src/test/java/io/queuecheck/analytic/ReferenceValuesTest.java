package io.queuecheck.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuecheck.model.Admission;
import io.queuecheck.model.BatchSize;
import io.queuecheck.model.Coxian;
import io.queuecheck.model.Deterministic;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.Erlang;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.Gamma;
import io.queuecheck.model.Hyperexponential;
import io.queuecheck.model.Lognormal;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Pareto;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.TwoMoments;
import io.queuecheck.model.Uniform;
import io.queuecheck.model.Weibull;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Each method against values computed elsewhere. The rows are in scenario notation, of which this reads what they use.
 */
class ReferenceValuesTest {
    private static final Pattern ARGUMENT = Pattern.compile("(\\w+)=(\\[[^]]*]|[^,)]+)");

    private record Notation(String name, Map<String, String> arguments) {
        static Notation of(String text) {
            return new Notation(
                    text.replaceFirst("\\(.*", ""),
                    ARGUMENT.matcher(text)
                            .results()
                            .collect(Collectors.toMap(pair -> pair.group(1), pair -> pair.group(2))));
        }

        double number(String key) {
            return Double.parseDouble(arguments.get(key));
        }

        List<Double> numbers(String key) {
            return Stream.of(arguments.get(key).replaceAll("[\\[\\]]", "").split(","))
                    .map(Double::valueOf)
                    .toList();
        }
    }

    private static Distribution law(String text) {
        Notation law = Notation.of(text);
        Distribution shape = switch (law.name) {
            case "M", "exponential" -> Exponential.ofRate(law.arguments.containsKey("rate") ? law.number("rate") : 1);
            case "D", "deterministic" -> new Deterministic(1);
            case "erlang" -> new Erlang((int) law.number("k"), 1);
            case "coxian" -> new Coxian(law.numbers("rates"), law.numbers("continue"));
            case "hyperexponential" ->
                law.arguments.containsKey("scv")
                        ? Hyperexponential.balanced(law.number("scv"), 1)
                        : new Hyperexponential(law.numbers("probs"), law.numbers("rates"));
            case "gamma" -> new Gamma(law.number("scv"), 1);
            case "lognormal" -> new Lognormal(law.number("scv"), 1);
            case "weibull" -> new Weibull(law.number("shape"), 1);
            case "pareto" -> new Pareto(law.number("shape"), 1);
            case "uniform" -> new Uniform(law.number("min"), law.number("max"));
            case "moments" -> new TwoMoments(law.number("scv"), 1);
            default -> new Erlang(Integer.parseInt(law.name.substring(1)), 1);
        };
        return law.arguments.containsKey("mean") ? shape.withMean(law.number("mean")) : shape;
    }

    private static BatchSize batch(String text) {
        Notation batch = Notation.of(text);
        return switch (batch.name) {
            case "geometric" -> new BatchSize.Geometric(batch.number("mean"));
            case "fixed" -> new BatchSize.Fixed((int) batch.number("size"));
            case "table" -> new BatchSize.Table(batch.numbers("probs"));
            default -> BatchSize.single();
        };
    }

    private static QueueModel queue(Map<String, String> row) {
        QueueModel queue = new QueueModel(
                law(row.get("arrival")),
                law(row.get("service")),
                batch(row.getOrDefault("batch", "")),
                row.getOrDefault("servers", "").isEmpty() ? 1 : Integer.parseInt(row.get("servers")),
                row.get("capacity").matches("inf|") ? QueueModel.UNBOUNDED : Integer.parseInt(row.get("capacity")),
                "whole".equals(row.get("admission")) ? Admission.WHOLE : Admission.PARTIAL);
        return row.get("rho").isEmpty() ? queue : queue.withRho(Double.parseDouble(row.get("rho")));
    }

    private static Measure measure(String text) {
        Notation notation = Notation.of(text);
        Measure measure = Measure.of(Quantity.valueOf(notation.name.toUpperCase(Locale.ROOT)));
        for (String argument : notation.arguments.keySet()) {
            measure = measure.with(
                    Quantity.Argument.valueOf(argument.toUpperCase(Locale.ROOT)), notation.number(argument));
        }
        return measure;
    }

    @TestFactory
    Stream<DynamicTest> everyRowGivesItsExpectedValue() throws IOException {
        List<Map<String, String>> rows = new ArrayList<>();
        for (String file : List.of("published.csv", "hard-cases.csv", "classical.csv", "residual.csv")) {
            try (CSVParser parser = CSVParser.parse(
                    Files.readString(Path.of("src/test/resources/reference", file)),
                    CSVFormat.DEFAULT.builder().setHeader().get())) {
                parser.forEach(record -> rows.add(record.toMap()));
            }
        }
        assertThat(rows).hasSize(482 + 222 + 31 + 62);
        return rows.stream()
                .map(row -> DynamicTest.dynamicTest(row.get("name"), () -> {
                    double expected = Double.parseDouble(row.get("expected"));
                    double tolerance = Double.parseDouble(row.getOrDefault("tolerance", "1e-8"));
                    assertThat(Closeness.value(row.get("method"), queue(row), measure(row.get("measure"))))
                            .isCloseTo(expected, within(tolerance * (expected == 0 ? 1 : expected)));
                }));
    }
}
