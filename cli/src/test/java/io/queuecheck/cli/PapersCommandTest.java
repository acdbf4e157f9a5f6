package io.queuecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The command {@code papers}. */
class PapersCommandTest {

    @Test
    @Tag("long")
    void papersComparesAllFiguresAndExplainsEachDifference() {
        String report = Outcome.ofLine("papers --precision 30% --max-customers 3e7 --format markdown")
                .out();
        assertThat(report)
                .contains(
                        "Of the 482 printed figures, 398 agree",
                        "have not confirmed",
                        "printed GPSS",
                        "-0.11107 !",
                        "The conclusions of section 5",
                        "ohsone-da-printed")
                .doesNotContain("unexplained");
        assertThat(report.lines()
                        .filter(line -> line.startsWith("### Table"))
                        .map(line -> line.substring(0, line.indexOf('.'))))
                .hasSize(17);
    }
}
