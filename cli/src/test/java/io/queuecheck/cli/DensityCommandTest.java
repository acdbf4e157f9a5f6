package io.queuecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command {@code density}. */
class DensityCommandTest {
    private static double[] curve(String options, String method) {
        return Outcome.ofLine("density " + options + " --format csv").rows().stream()
                .filter(row -> row.get("method").equals(method))
                .mapToDouble(row -> Double.parseDouble(row.get("density")))
                .toArray();
    }

    /** At rho 1, equation 3.17 is flat at 2/(2N + 1) up to N − 1, and then falls in a line. */
    @Test
    void theStationaryDensityEndsAtTheFullLevel() {
        assertThat(curve("M/M/1/2 --rho 1 --step 0.5", "kimura-reflecting"))
                .containsExactly(new double[] {0.4, 0.4, 0.4, 0.2, 0, 0}, within(1e-12));
    }

    /** Without drift, a reflected Brownian motion of variance 2t is half-normal. */
    @Test
    void aQueueWithoutASteadyStateHasADensityAtATime() {
        double peak = 1 / Math.sqrt(4 * Math.PI);
        assertThat(curve("M/M/1 --rho 1 --time 4 --step 4 --to 4", "kimura-reflecting"))
                .containsExactly(new double[] {peak, peak / Math.E}, within(1e-8));
    }

    @Test
    void batchesHaveOhsonesDensitiesAlone() {
        assertThat(Outcome.ofLine("density E2/M/5 --batch geometric(mean=2) --rho 0.7")
                        .out())
                .contains("ohsone-da", "ohsone-mda")
                .doesNotContain("kimura-");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        M/M/2/5 --rho 0.5 | no diffusion applies
        M/M/1 --rho 1.2 | no steady state
        M/M/1/5 --rho 0.5 --start 2 | --start: needs --time
        M/M/1/5 --rho 0.5 --time 1 --start 6 | --start
        M/M/1/5 --rho 0.5 --time NaN | time must be
        M/M/1/5 --rho 0.5 --step 1e-9 | --step: gives more
        M/M/1/5 --rho 0.5:0.6:0.1 | needs one queue
        """)
    void whatHasNoDensityIsRefused(String options, String message) {
        Outcome.ofLine("density " + options).assertRefused(message);
    }
}
