package io.queuecheck.analytic.internal.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import io.queuecheck.analytic.fit.Independence;
import io.queuecheck.model.Traffic;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IndependenceTest {
    @ParameterizedTest
    @ValueSource(doubles = {4, 10, 13.5, 30})
    void aDailyCycleIsFoundHoweverTheDaysFallIntoTenths(double days) {
        Traffic traffic = MadeUpTraffic.poisson(
                1, (int) (days * 864), time -> 0.01 * (1 + 0.4 * Math.sin(2 * Math.PI * time / 86_400)), time -> 1);
        assertThat(Independence.doubts(MadeUpTraffic.gaps(traffic), true))
                .anyMatch(doubt -> doubt.contains("a daily cycle"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 0.01, 0.3})
    void jitterOnARegularClockIsNoCorrelation(double jitter) {
        double[] offsets = new Random(1).doubles(20_000, -jitter, jitter).toArray();
        double[] gaps = IntStream.range(1, offsets.length)
                .mapToDouble(i -> 1 + offsets[i] - offsets[i - 1])
                .toArray();
        assertThat(Independence.doubts(gaps, true)).isEmpty();
    }

    @Test
    void burstsAreNoCycle() {
        assertThat(Independence.doubts(
                        MadeUpTraffic.gaps(MadeUpTraffic.poisson(1, 30_000, MadeUpTraffic.spells(50, 6), time -> 1)),
                        true))
                .anyMatch(doubt -> doubt.contains("correlated"))
                .noneMatch(doubt -> doubt.contains("cycle"));
    }

    @Test
    void independentTimesRaiseNoDoubtOnAFineClockOrACoarseOne() {
        for (int seed = 0; seed < 60; seed++) {
            double[] gaps = MadeUpTraffic.gaps(MadeUpTraffic.poisson(seed, 4000, time -> 1, time -> 1));
            assertThat(Independence.doubts(gaps, true)).isEmpty();
            Arrays.parallelPrefix(gaps, Double::sum);
            assertThat(Independence.doubts(
                            IntStream.range(1, gaps.length)
                                    .mapToDouble(i -> Math.floor(gaps[i]) - Math.floor(gaps[i - 1]))
                                    .toArray(),
                            true))
                    .isEmpty();
        }
    }
}
