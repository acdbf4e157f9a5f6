package io.queuecheck.sim.variates;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our gamma variates against the library's. */
class GammaVariatesTest {
    @ParameterizedTest
    @ValueSource(doubles = {1, 1.05, 2.5, 40.5, 1e6})
    void theTighterTestAcceptsTheSameDraws(double shape) {
        double[] ours = new double[200_000];
        new GammaVariates(new SplitMix64(7L), shape, 3).fill(ours);
        ContinuousSampler library = AhrensDieterMarsagliaTsangGammaSampler.of(new SplitMix64(7L), shape, 3);
        assertThat(Arrays.stream(ours)
                        .map(value -> Math.abs(value / library.sample() - 1))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-9);
    }
}
