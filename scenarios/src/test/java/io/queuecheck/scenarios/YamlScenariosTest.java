package io.queuecheck.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.queuecheck.compare.Case;
import io.queuecheck.compare.Catalog;
import io.queuecheck.compare.Evaluation;
import io.queuecheck.compare.estimate.SimulationSettings;
import io.queuecheck.model.Coxian;
import io.queuecheck.model.Empirical;
import io.queuecheck.model.Erlang;
import io.queuecheck.model.Exponential;
import io.queuecheck.scenarios.text.BadInput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlScenariosTest {
    private static final String QUEUE = "arrival: M\nservice: M\n";

    @TempDir
    private Path folder;

    private List<Case> read(String name, byte[] bytes) throws IOException {
        return Study.read(
                        List.of(Files.write(folder.resolve(name), bytes)), List.of(), Catalog.builtIn(), warning -> {})
                .toList();
    }

    private List<Case> read(String name, String text) throws IOException {
        return read(name, text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void listsAndRangesMakeTheCrossProductInTheOrderWritten() throws IOException {
        List<Case> cases = read(
                "s.yaml",
                "arrival: M\nservice: [erlang(k=5, mean=2), coxian(rates=[2, 0.8], continue=[0.4])]\n"
                        + "capacity: 9\nrho: {from: 0.8, to: 1.2, step: 0.2}\n");
        assertThat(cases).extracting(each -> each.key().rho()).containsExactly(0.8, 1.0, 1.2, 0.8, 1.0, 1.2);
        assertThat(cases.get(0).queue().service()).isEqualTo(new Erlang(5, 2));
        assertThat(cases.get(0).queue().arrival()).isEqualTo(new Exponential(2.5));
        assertThat(cases.get(5).queue().service()).isEqualTo(new Coxian(List.of(2.0, 0.8), List.of(0.4)));
    }

    @Test
    void documentsAreScenariosAndSweptSeedsShowInTheName() throws IOException {
        List<Case> cases = read(
                "s.yaml",
                QUEUE + "rho: 0.5\n---\n" + QUEUE
                        + "rho: 0.5\nservers: 2\nwaiting_room: 3\nsimulation: {seed: [4, 5], precision: 2%}\n");
        assertThat(cases)
                .extracting(each -> each.key().scenario())
                .containsExactly("s", "s-2 [seed=4]", "s-2 [seed=5]");
        assertThat(cases.get(2).queue().capacity()).isEqualTo(5);
        assertThat(cases.get(2).simulation())
                .isEqualTo(SimulationSettings.DEFAULT.withSeed(5).withPrecision(0.02));
    }

    @Test
    void aMeanAndItsRateAreOneLaw() {
        Laws laws = new Laws(folder, warning -> {});
        assertThat(laws.law("exponential(rate=0.1)"))
                .isEqualTo(laws.law("exponential(mean=10)"))
                .isEqualTo(new Exponential(10));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            rho: 0.5;capacty: 3                    | 4: unknown key 'capacty'. Did you mean capacity?
            rho: 1.05                              | 3: an unbounded queue has no steady state at rho 1.05. Lower
            rho: -1                                | 3: rho must be positive
            rho: .nan                              | 3: rho must be a number
            rho: 0.5;servers: 3;capacity: 2        | 5: capacity 2 is below the number of servers
            rho: 0.5;rho: 0.6                      | 4: rho is given twice
            rho: 0.5;capacity: 1,000               | 4: '1,000' is ambiguous. Write 1000 or 1
            rho: [1,1, 1,2];capacity: 3            | 3: the commas in
            rho: 0.5;capacity: 2.5                 | 4: capacity must be a whole number
            rho: 0.5;batch: geometric(2)           | 4: '2' in geometric() is ambiguous
            rho: 0.5;measures: [los]               | 4: unknown measure 'los'. Did you mean loss?
            rho: 0.5;measures: max_cdf(t=1)        | 4: max_cdf needs k=
            rho: 0.5;methods: kingmann             | 4: unknown method 'kingmann'. Did you mean kingman?
            rho: 0.5;simulation: {precision: 5}    | 4: precision must be
            rho: 0.5;capacity: [1                  | 5: not valid YAML
            rho: 0.5;servers: 2000000              | 4: servers must be from 1 to 1000000
            rho: {from: 0.1, to: 0.9, step: 1e-9}  | 3: more values than the limit
            rho: 0.1:0.9:1e-4;capacity: 1:9999:1   | 3: the sweep has more cases than the limit
            capacity: 3                            | 1: the load is missing
            """)
    void badInputNamesTheFileTheLineAndTheCause(String lines, String message) {
        assertThatThrownBy(() -> read("s.yaml", QUEUE + lines.replace(';', '\n') + "\n"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("s.yaml:" + message);
    }

    @Test
    void anUnnamedParameterAndAContradictedLoadAreRefused() {
        assertThatThrownBy(() -> read("s.yaml", "arrival: exponential(10)\nservice: M\n"))
                .hasMessageContaining("s.yaml:1: '10' in exponential() is ambiguous");
        assertThatThrownBy(() -> read("s.yaml", "arrival: exponential(mean=2)\nservice: M\nrho: 0.6\n"))
                .hasMessageContaining("s.yaml:3: rho 0.6 contradicts");
    }

    @Test
    void limitsOnSizeNestingAndAliasesRefuseClearly() {
        assertThatThrownBy(() -> read("s.yaml", "#".repeat(1_100_000))).hasMessageContaining("limit of 1 MB");
        assertThatThrownBy(() -> read("s.yaml", "rho: " + "[".repeat(50_000)))
                .hasMessageContaining("levels of nesting");
        assertThatThrownBy(() -> read("s.yaml", "a: &a [1]\nb: [" + "*a, ".repeat(200) + "]"))
                .hasMessageContaining("aliases");
        assertThatThrownBy(() -> read("s.yaml", "arrival: E99999\nservice: M"))
                .hasMessageContaining("k must be from 1 to 10000");
    }

    @Test
    void dataFilesAreRelativeToTheScenarioAndTiesBecomeBatchesOnlyOnRequest() throws IOException {
        Files.writeString(
                folder.resolve("log.csv"),
                "at\n2024-01-01T00:00:00Z\n2024-01-01T00:00:02Z\n2024-01-01T00:00:02Z\n2024-01-01T00:00:06Z\n");
        String scenario = "arrival: empirical(file=log.csv, column=at)\nservice: M\ncapacity: 3\n";
        assertThat(read("s.yaml", scenario).get(0).queue().arrival()).isEqualTo(Empirical.of(2, 0, 4));
        assertThat(read("s.yaml", scenario + "batch: fixed(size=2)\n")
                        .get(0)
                        .queue()
                        .arrival())
                .isEqualTo(Empirical.of(2, 4));
    }

    @Test
    void importedFiguresAreJudgedLikeAnyMethod() throws IOException {
        Files.writeString(folder.resolve("other.csv"), "rho,mean_wait\n0.5,1.2\n");
        List<Case> cases = read(
                "s.yaml",
                QUEUE
                        + "rho: [0.5, 0.6]\nmeasures: mean_wait\nmethods: [exact, other]\n"
                        + "figures: {name: other, file: other.csv}\n");
        assertThat(Evaluation.of(cases.get(0)).rows().get(1).error()).isCloseTo(0.2, within(1e-12));
        assertThat(Evaluation.of(cases.get(1)).rows().get(1).note()).contains("no figure for this case");
    }

    @Test
    void anEmojiIsReadWhereverItFallsInTheReadersBuffer() throws IOException {
        for (int before = 1000; before < 1040; before++) {
            String name = "x".repeat(before) + "🙂";
            assertThat(read("s.yaml", "name: " + name + "\n" + QUEUE + "rho: 0.5")
                            .get(0)
                            .key()
                            .scenario())
                    .isEqualTo(name);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        "the “busy” hour" | the “busy” hour
        “busy” hour       | “busy” hour
        “busy: #1”        | busy: #1
        [“a, b”]          | a, b
        """)
    void curlyQuotesAreTextUnlessTheyStandForStraightOnes(String written, String name) throws IOException {
        assertThat(read("s.yaml", "name: " + written + "\narrival: “M”\nservice: M\nrho: 0.5")
                        .get(0)
                        .key()
                        .scenario())
                .isEqualTo(name);
    }
}
