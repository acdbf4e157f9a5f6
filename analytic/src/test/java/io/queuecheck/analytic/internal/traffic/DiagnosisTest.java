package io.queuecheck.analytic.internal.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import io.queuecheck.model.Log;
import io.queuecheck.model.Traffic;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class DiagnosisTest {
    private static String of(Traffic traffic, double rho) {
        Log log = Log.of("made up", traffic);
        return Diagnosis.of(log.queue().withRho(rho), log);
    }

    @Test
    void eachCauseIsNamedAndNoOther() {
        assertThat(of(MadeUpTraffic.poisson(1, 50_000, MadeUpTraffic.spells(50, 6), time -> 1), 0.7))
                .matches("arrivals come in bursts: over [\\d.]+ (s|min) of the log, .*");
        assertThat(of(MadeUpTraffic.poisson(1, 50_000, time -> 1, MadeUpTraffic.spells(100, 6)), 0.7))
                .startsWith("long jobs arrive together: over");
        assertThat(of(MadeUpTraffic.poisson(1, 50_000, time -> 1 + time / 20_000, time -> 1), 0.9))
                .matches("the arrival rate drifts between 1\\.\\d and 2\\.\\d a second: over .*");
        assertThat(of(
                        MadeUpTraffic.poisson(
                                1, 50_000, time -> 0.05 + 0.03 * Math.sin(2 * Math.PI * time / 86_400), time -> 1),
                        0.9))
                .startsWith("the arrival rate follows a daily cycle: over");
    }

    @Test
    void aFewLongPausesDoNotHideTheBursts() {
        Traffic bursts = MadeUpTraffic.poisson(1, 10_000, MadeUpTraffic.spells(20, 8), time -> 1);
        assertThat(of(Traffic.of(bursts.size(), i -> i % 1999 == 0 ? 700 : bursts.gap(i), bursts::service), 0.3))
                .startsWith("arrivals come in bursts");
    }

    @Test
    void independentTimesAreNotAccused() {
        assertThat(LongStream.range(0, 100)
                        .mapToObj(seed -> of(MadeUpTraffic.poisson(seed, 3000, time -> 1, time -> 1), 0.8)))
                .allMatch(text -> text.startsWith("no dependence was found"));
    }
}
