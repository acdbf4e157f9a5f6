package io.queuecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuecheck.compare.Case;
import io.queuecheck.compare.Catalog;
import io.queuecheck.reports.papers.Cause;
import io.queuecheck.reports.papers.Printed;
import io.queuecheck.scenarios.Study;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceScenariosTest {
    private static final List<String> KEYS = List.of(
            "name",
            "arrival",
            "service",
            "batch",
            "servers",
            "capacity",
            "admission",
            "rho",
            "patience",
            "population",
            "measure",
            "method");

    @TempDir
    private Path folder;

    private static List<Map<String, String>> reference(String name) throws IOException {
        return Outcome.rows(Files.readString(Path.of("../analytic/src/test/resources/reference", name)));
    }

    private List<Map<String, String>> run(List<Map<String, String>> rows, String... options) throws IOException {
        Path file = folder.resolve("rows.csv");
        try (CSVPrinter printer = CSVFormat.DEFAULT.print(file, StandardCharsets.UTF_8)) {
            printer.printRecord(KEYS);
            printer.printRecords(rows.stream()
                    .map(row -> KEYS.stream().map(row::get).toList())
                    .toList());
        }
        return Outcome.of(Stream.concat(Stream.of("run", file, "--format", "csv"), Arrays.stream(options))
                        .toArray())
                .rows();
    }

    @TestFactory
    Stream<DynamicTest> everyReferenceRowGivesItsExpectedValue() throws IOException {
        List<Map<String, String>> rows = Stream.of(
                        reference("published.csv"),
                        reference("hard-cases.csv"),
                        reference("classical.csv"),
                        reference("correlated.csv"),
                        reference("patience-population.csv"))
                .flatMap(List::stream)
                .toList();
        List<Map<String, String>> results = run(rows);
        assertThat(results).hasSize(482 + 222 + 31 + 11 + 34);
        return IntStream.range(0, rows.size())
                .mapToObj(i -> DynamicTest.dynamicTest(rows.get(i).get("name"), () -> {
                    double expected = Double.parseDouble(rows.get(i).get("expected"));
                    double tolerance = Double.parseDouble(rows.get(i).getOrDefault("tolerance", "1e-8"));
                    assertThat(Double.parseDouble(results.get(i).get("value")))
                            .isCloseTo(expected, within(tolerance * (expected == 0 ? 1 : expected)));
                }));
    }

    @Test
    @Tag("long")
    void simulationAgreesWithTheGeneralPhaseTypeAndClassicalRows() throws IOException {
        List<Map<String, String>> rows = Stream.concat(
                        reference("hard-cases.csv").stream()
                                .filter(row -> Set.of("general", "phase-type").contains(row.get("area"))),
                        reference("classical.csv").stream())
                .toList();
        List<Map<String, String>> results = run(
                rows,
                "--methods",
                "simulation",
                "--estimator",
                "plain",
                "--confidence",
                "0.99999",
                "--precision",
                "3%");
        assertThat(results).hasSameSizeAs(rows).hasSizeGreaterThan(70);
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).get("arrival").equals("gamma(scv=50)")) {
                // Most of its times are below a tick, so the simulation must own up to that.
                assertThat(results.get(i)).containsEntry("ci_low", "");
                assertThat(results.get(i).get("note")).contains("cannot resolve");
                continue;
            }
            assertThat(Double.parseDouble(rows.get(i).get("expected")))
                    .as("%s", results.get(i))
                    .isBetween(
                            Double.parseDouble(results.get(i).get("ci_low")),
                            Double.parseDouble(results.get(i).get("ci_high")));
        }
    }

    @ParameterizedTest
    @CsvSource({"simulation, correlated.csv", "simulation-events, correlated.csv", "simulation, patience-population.csv"
    })
    @Tag("long")
    void theEnginesAgreeWithTheRowsThatHaveFeatures(String engine, String file) throws IOException {
        List<Map<String, String>> rows = reference(file);
        List<Map<String, String>> results =
                run(rows, "--methods", engine, "--confidence", "0.9999", "--precision", "15%");
        assertThat(results).hasSameSizeAs(rows);
        for (int i = 0; i < rows.size(); i++) {
            assertThat(Double.parseDouble(rows.get(i).get("expected")))
                    .as("%s", results.get(i))
                    .isBetween(
                            Double.parseDouble(results.get(i).get("ci_low")),
                            Double.parseDouble(results.get(i).get("ci_high")));
        }
    }

    @Test
    void eachPrintedFigureIsReproducedFromItsStatedCause() throws IOException {
        List<Map<String, String>> published = reference("published.csv");
        List<Printed> printed = Printed.read(Build.resource("papers/printed.txt"));
        run(published);
        List<Case> cases = Study.read(List.of(folder.resolve("rows.csv")), List.of(), Catalog.builtIn(), warning -> {})
                .toList();
        assertThat(printed).hasSameSizeAs(published);
        for (int i = 0; i < printed.size(); i++) {
            Printed figure = printed.get(i);
            List<Printed> row = printed.stream()
                    .filter(other -> List.of(other.table(), other.capacity(), other.rho(), other.measure())
                            .equals(List.of(figure.table(), figure.capacity(), figure.rho(), figure.measure())))
                    .toList();
            List<Cause> causes = Cause.of(
                    figure,
                    cases.get(i).queue(),
                    Double.parseDouble(published.get(i).get("expected")),
                    row);
            assertThat(figure.figure()).isEqualTo(published.get(i).get("printed"));
            assertThat(
                            causes.isEmpty()
                                    ? "agrees"
                                    : causes.stream().map(Cause::toString).collect(Collectors.joining("+")))
                    .as("%s", figure)
                    .isEqualTo(published.get(i).get("status"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            M/M/144 --arrival exponential(rate=143) --measures p_wait                            | 0.9012833014
            exponential(rate=4)/exponential(rate=2)/2/5 --measures mean_wait                     | 0.3333333333
            exponential(rate=1)/exponential(rate=2) --capacity 1 --measures loss                 | 0.3333333333
            exponential(rate=1)/exponential(rate=2) --waiting-room 1 --measures loss             | 0.1428571429
            exponential(rate=1)/M/1/3 --batch fixed(size=2) --measures loss                      | 0.5714285714
            exponential(rate=1)/M/1/3 --batch fixed(size=2) --admission whole --measures loss    | 0.6
            """)
    void faultsOfOtherToolsAreAbsent(String queue, double expected) {
        List<Map<String, String>> rows = Outcome.ofLine(
                        "solve " + queue + " --methods exact,simulation --precision 3% --format csv")
                .rows();
        assertThat(Double.parseDouble(rows.get(0).get("value"))).isCloseTo(expected, within(1e-10));
        assertThat(rows.get(1)).containsEntry("verdict", "consistent");
    }
}
