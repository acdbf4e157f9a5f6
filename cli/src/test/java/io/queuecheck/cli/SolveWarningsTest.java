package io.queuecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What {@code solve} warns of. */
class SolveWarningsTest {

    @Test
    void aRunTooShortIsWarnedOfOnStandardError() {
        assertThat(Outcome.ofLine("solve M/M/1 --rho 0.95 --customers 1000 --methods simulation")
                        .err())
                .contains("too short");
    }

    @Test
    void solveWarnsOfAnApproximationOutsideItsGoodRegion() {
        assertThat(Outcome.ofLine("solve E2/E5/1 --rho 0.5 --measures mean_wait --methods kingman")
                        .err())
                .contains("large median error for kingman");
        assertThat(Outcome.ofLine("solve M/E5/1 --rho 0.9 --measures mean_wait --methods kingman")
                        .err())
                .isEmpty();
        assertThat(Outcome.ofLine("solve M/M/500 --rho 0.9 --measures mean_wait --methods whitt")
                        .err())
                .contains("outside the region");
    }

    @Test
    void aFormulaThatRunsOnRequestIsNeverOfferedUnasked() {
        String solve = "solve M/D/1/5 --rho 1.25 --measures loss --format csv --methods ";
        assertThat(Outcome.ofLine(solve + "approximations").out())
                .contains("kimura-shifted")
                .doesNotContain("kimura-limit");
        assertThat(Double.parseDouble(
                        Outcome.ofLine(solve + "kimura-limit").row().get("value")))
                .isCloseTo(0.2, within(1e-15));
    }

    @Test
    void theEstimatorCanBeSweptAndMustBeKnown() {
        String solve = "solve M/M/1 --rho 0.8 --measures mean_wait --methods simulation --customers 5000 --format"
                + " csv --estimator ";
        List<Map<String, String>> rows =
                Outcome.ofLine(solve + "plain,controlled").rows();
        assertThat(rows)
                .extracting(row -> row.get("scenario"))
                .containsExactly("M/M/1 [estimator=plain]", "M/M/1 [estimator=controlled]");
        assertThat(rows.get(0).get("value")).isNotEqualTo(rows.get(1).get("value"));
        Outcome.ofLine(solve + "fast").assertRefused("--estimator", "controlled");
    }
}
