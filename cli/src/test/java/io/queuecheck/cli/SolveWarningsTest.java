package io.queuecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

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
}
