package io.queuecheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** A result depends on the seed and the case alone. */
class ReproducibilityTest {

    private static final String SWEEP =
            "solve E2/lognormal(scv=2)/2/6 --measures loss,max_mean(t=5),distribution --precision 3% --format csv"
                    + " --methods simulation,simulation-events,phase-fit --rho ";

    @Test
    void aCaseHasTheSameDigitsAloneAndInASweepOnOneAndEightThreads() {
        String sweep = Outcome.ofLine(SWEEP + "0.8,0.9,1 --threads 8").out();
        assertThat(Outcome.ofLine(SWEEP + "0.8,0.9,1 --threads 1").out()).isEqualTo(sweep);
        assertThat(Outcome.rows(sweep))
                .containsSequence(Outcome.ofLine(SWEEP + "0.9").rows())
                .doesNotContainSequence(Outcome.ofLine(SWEEP + "0.9 --seed 2").rows());
    }

    @Test
    void resultsAreTheSameWithoutVectorsInAnotherLocaleAndOnNarrowerHardware() throws Exception {
        Object[] command = (SWEEP + "0.9").split(" ");
        List<String> other =
                List.of("-Duser.language=tr", "-Duser.country=TR", "-XX:+IgnoreUnrecognizedVMOptions", "-XX:UseAVX=2");
        assertThat(Outcome.of(Outcome.process(other, command)).out())
                .isEqualTo(Outcome.of(command).out());
    }
}
