package io.queuecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.queuecheck.compare.baseline.Entry;
import io.queuecheck.model.Kind;
import io.queuecheck.reports.files.BaselineWriter;
import io.queuecheck.scenarios.BaselineFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

/** The gate sees every row, and never leaves a green report after a failure. */
class CheckCommandTest {
    @TempDir
    private Path folder;

    private Path baseline() {
        return folder.resolve("baseline.csv");
    }

    private Outcome check(String name, String formula, Object... options) throws IOException {
        Path file = Files.writeString(
                folder.resolve("s.yaml"),
                "name: \"" + name
                        + "\"\narrival: M\nservice: M\nrho: 0.5\nmeasures: mean_wait\nmethods: [exact,"
                        + " mine]\nformulas: {name: mine, measure: mean_wait, expression: "
                        + formula + "}\n");
        return Outcome.of(Stream.concat(Stream.of("check", file, "--baseline", baseline()), Stream.of(options))
                .toArray());
    }

    private Element junit() throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("out/junit.xml").toFile())
                .getDocumentElement();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# peak",
                "#1",
                "a – b",
                "a − b\u200b",
                "' '=x",
                "@a, \\\"b\\\"",
                "two\\nlines\\r",
                "\\e[2J\\0\\x1a",
                "\\u202eback\\u2028",
                "\\ud83d",
                "“q”",
                "(open",
                "scenario"
            })
    void anyNameIsCheckedAgainstItsOwnRows(String name) throws IOException {
        assertThat(check(name, "1", "--update").code()).isZero();

        assertThat(check(name, "1").out()).contains("Regressions: 0. Improvements: 0. New rows: 0. Unchanged: 2.");
        assertThat(check(name, "2").code()).isEqualTo(1);
        assertThat(check("other", "1").out()).contains("Regressions: 2.");
    }

    @Test
    void aNameWithAHashIsStillCheckedOnceASpreadsheetHasDroppedItsQuotes() throws IOException {
        check("# peak", "1", "--update");
        Files.writeString(baseline(), Files.readString(baseline()).replace("\"", ""));

        assertThat(check("# peak", "2").code()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ours start with\n# queuecheck baseline format 1\n",
                "# queuecheck baseline format 1 is what we use\n",
                "# queuecheck baseline format 1\nand my notes\n"
            })
    void updateSparesAFileThatOnlyMentionsTheFormat(String text) throws IOException {
        Files.writeString(baseline(), text);

        check("a", "1", "--update").assertRefused("will not replace it");
        assertThat(baseline()).hasContent(text);
    }

    @Test
    @Tag("long")
    void aBaselineOfAnySizeIsReadBack() throws IOException {
        List<Entry> entries = IntStream.range(0, 40)
                .mapToObj(i -> new Entry(
                        List.of(i + "x".repeat(1_300_000), "M", "M", "", "1", "inf", "partial", "0.5", "loss", "exact"),
                        Kind.EXACT,
                        i,
                        0))
                .toList();
        BaselineWriter.write(baseline(), entries);

        assertThat(Files.size(baseline())).isGreaterThan(50_000_000);
        assertThat(BaselineFile.mayBeReplaced(baseline())).isTrue();
        assertThat(entries.equals(BaselineFile.read(baseline(), warning -> {}))).isTrue();
    }

    @Test
    void aBaselineThatCouldNotBeReadIsNotWritten() throws IOException {
        Path file = Files.writeString(
                folder.resolve("s.yaml"),
                "{arrival: E2, service: M, rho: 0.5, capacity: 3, measures: loss, methods: smith}");
        Outcome.of("check", file, "--baseline", baseline(), "--update").assertRefused("nothing to store");

        Files.writeString(file, "{name: [a b, a  b], arrival: M, service: M, rho: 0.5, methods: exact}");
        Outcome.of("check", file, "--baseline", baseline(), "--update").assertRefused("different names");
        assertThat(baseline()).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"1 +, --seed, expression", "1, --sed, Unknown option"})
    void anErrorReplacesTheGreenReports(String formula, String option, String cause) throws Exception {
        assertThat(check("a", "1", "--update", "--out", folder.resolve("out")).code())
                .isZero();
        assertThat(junit().getAttribute("errors")).isEqualTo("0");
        Files.writeString(folder.resolve("out/junit.xml"), "\n", StandardOpenOption.APPEND);

        check("a", formula, option, "1", "--out", folder.resolve("out")).assertRefused(cause);

        assertThat(junit().getAttribute("errors")).isEqualTo("1");
        assertThat(junit().getTextContent()).contains(cause);
        assertThat(folder.resolve("out/report.html"))
                .content()
                .contains("Check failed", cause)
                .doesNotContain("passed");
        assertThat(check("a", "1", "--out", folder.resolve("out")).code()).isZero();
    }

    @Test
    void aFailureHasItsReasonInItsBody() throws Exception {
        check("a", "1", "--update");
        check("a", "2", "--out", folder.resolve("out"));

        assertThat(junit().getElementsByTagName("failure").item(0).getTextContent())
                .contains("its error grew");
    }

    @Test
    void checkPassesOnItsOwnBaselineAndFailsOnAChangedFormula() throws Exception {
        String scenario = "name: \"=1+1 <b>\"\narrival: E2\nservice: E5\nrho: 0.8\nmeasures: mean_wait\n"
                + "methods: [exact, mine]\nformulas: {name: mine, measure: mean_wait, expression: %s}\n";
        Path file = Files.writeString(folder.resolve("s.yaml"), scenario.formatted("1.4"));
        Path baseline = folder.resolve("baseline.csv");
        assertThat(Outcome.of("check", file, "--baseline", baseline, "--update").code())
                .isZero();
        assertThat(Outcome.of("check", file, "--baseline", baseline).code()).isZero();
        Files.writeString(file, scenario.formatted("1.4 * 1.02"));
        Outcome failed = Outcome.of("check", file, "--baseline", baseline, "--out", folder.resolve("out"));
        assertThat(failed.code()).isEqualTo(1);
        assertThat(failed.out()).contains("Methods that regressed: mine.");
        Element suite = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("out/junit.xml").toFile())
                .getDocumentElement();
        assertThat(List.of(suite.getAttribute("tests"), suite.getAttribute("failures")))
                .containsExactly("2", "1");
        assertThat(((Element) suite.getElementsByTagName("testcase").item(0)).getAttribute("name"))
                .contains("=1+1 <b>");
        assertThat(folder.resolve("out/report.md")).content().contains("Check failed");
    }

    @Test
    @Tag("long")
    void theShippedBaselineHoldsWithAnotherSeed() {
        Outcome outcome = Outcome.of(
                "check",
                Outcome.ROOT.resolve("scenarios/regression"),
                "--baseline",
                Outcome.ROOT.resolve("reports/baseline.csv"),
                "--seed",
                2);
        assertThat(outcome.out()).contains("Regressions: 0. Improvements: 0. New rows: 0.");
    }
}
