package io.queuecheck.sim.variates;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuecheck.model.Coxian;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.Empirical;
import io.queuecheck.model.Erlang;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.Gamma;
import io.queuecheck.model.Hyperexponential;
import io.queuecheck.model.Lognormal;
import io.queuecheck.model.Pareto;
import io.queuecheck.model.TwoMoments;
import io.queuecheck.model.Uniform;
import io.queuecheck.model.Weibull;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LanesTest {
    private final Lanes plain = LaneChoice.PLAIN.create();

    @Test
    void uniformsAreSplitMix64() {
        double[] block = new double[Lanes.BLOCK];
        plain.uniforms(Coefficients.STEPS, 12345, block);
        SplitMix64 reference = new SplitMix64(12345L);
        for (double uniform : block) {
            assertThat(uniform).isEqualTo(((reference.nextLong() >>> 12) + 0.5) * 0x1p-52);
        }
    }

    @Property(tries = 50, seed = "1")
    void logarithmsAndExponentialsHaveTheirStatedAccuracy(@ForAll long seed) {
        Random random = new Random(seed);
        double[] exponents = IntStream.range(0, Lanes.BLOCK)
                .mapToDouble(i -> random.nextGaussian() * (i % 2 == 0 ? 100 : 0.3))
                .toArray();
        double[] powers = exponents.clone();
        plain.exponentials(powers, 0);
        double[] logs = powers.clone();
        plain.scaledLogs(logs, 1);
        for (int i = 0; i < Lanes.BLOCK; i++) {
            assertThat(powers[i] / exp(exponents[i])).isCloseTo(1, within(1e-10));
            assertThat(logs[i] / log(powers[i])).isCloseTo(1, within(1e-9));
        }
    }

    @Property(tries = 50, seed = "1")
    void exponentialTicksAreTheirThreeSteps(@ForAll long state, @ForAll @IntRange(max = 44) int octave) {
        double mean = Math.scalb(0.7, octave);
        double[] times = new double[Lanes.BLOCK];
        long[] expected = new long[Lanes.BLOCK];
        plain.uniforms(Coefficients.STEPS, state, times);
        plain.scaledLogs(times, -mean);
        plain.toTicks(times, expected);
        for (Lanes lanes : List.of(plain, LaneChoice.VECTOR.create())) {
            long[] ticks = new long[Lanes.BLOCK];
            lanes.exponentialTicks(Coefficients.STEPS, state, mean, ticks);
            assertThat(ticks).isEqualTo(expected);
        }
    }

    static List<Distribution> laws() {
        return List.of(
                new Exponential(2),
                new Erlang(2, 1),
                new Erlang(5, 3),
                new Erlang(32, 1),
                new Erlang(500, 1),
                Hyperexponential.balanced(4, 1),
                new Coxian(List.of(4.0, 2.0, 0.7), List.of(0.75, 0.5)),
                new Gamma(0.4, 1),
                new Gamma(3, 1),
                new Lognormal(0.5, 1),
                new Weibull(1.5, 1),
                new Weibull(0.7, 1),
                new Pareto(9, 1),
                new Uniform(0.5, 2),
                new TwoMoments(0.3, 1),
                new TwoMoments(2.5, 1),
                Empirical.of(0, 1, 1, 5));
    }

    @ParameterizedTest
    @MethodSource("laws")
    void vectorAndPlainLanesGiveTheSameBits(Distribution law) {
        Times first = new Times(law, 0x1p-32, 7, plain);
        Times second = new Times(law, 0x1p-32, 7, LaneChoice.VECTOR.create());
        long[] these = new long[Lanes.BLOCK];
        long[] those = new long[Lanes.BLOCK];
        for (int block = 0; block < 20; block++) {
            first.fill(these);
            second.fill(those);
            assertThat(those).isEqualTo(these);
        }
        assertThat(DoubleStream.generate(second::next).limit(1000).toArray())
                .isEqualTo(DoubleStream.generate(first::next).limit(1000).toArray());
    }

    /** The module's compiled code, and not only its interpreted fallback, must give those bits. */
    @Test
    void compiledVectorLanesGiveTheSameBits() {
        for (Distribution law : List.of(
                new Coxian(List.of(3.0, 3.0, 3.0, 1.0), List.of(1.0, 1.0, 0.5)),
                new Weibull(1.5, 1),
                new Exponential(1))) {
            assertThat(digest(law, LaneChoice.VECTOR))
                    .isEqualTo(digest(law, LaneChoice.PLAIN))
                    .isEqualTo(digest(law, LaneChoice.AUTOMATIC));
        }
    }

    static Stream<Distribution> lawsOfCountersAlone() {
        return laws().stream().filter(law -> Abreast.of(streams(law, 1)).isPresent());
    }

    private static List<Times> streams(Distribution law, int count) {
        return IntStream.range(0, count)
                .mapToObj(key -> new Times(law, 0x1p-32, Streams.child(7, key), LaneChoice.PLAIN.create()))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("lawsOfCountersAlone")
    void streamsDrawnAbreastHaveTheTimesThatTheyHaveAlone(Distribution law) {
        for (int width : new int[] {4, 8}) {
            List<Times> alone = streams(law, width);
            List<Times> together = streams(law, width);
            Abreast abreast = Abreast.of(together).orElseThrow();
            for (int round = 0; round < width; round++) {
                long[][] blocks = nextBlocks(abreast, width);
                for (int lane = 0; lane < width; lane++) {
                    assertThat(blocks[lane]).isEqualTo(nextBlock(alone.get(lane)));
                }
                // One stream runs ahead of the others.
                assertThat(nextBlock(together.get(round))).isEqualTo(nextBlock(alone.get(round)));
            }
        }
    }

    @Test
    void onlyLawsThatUseAFixedNumberOfStatesAreDrawnAbreast() {
        assertThat(lawsOfCountersAlone())
                .contains(new Exponential(2), new Erlang(5, 3), new Weibull(1.5, 1))
                .doesNotContain(new Lognormal(0.5, 1), new Gamma(0.4, 1));
    }

    private static long[] nextBlock(Times times) {
        long[] ticks = new long[Lanes.BLOCK];
        times.fill(ticks);
        return ticks;
    }

    private static long[][] nextBlocks(Abreast abreast, int width) {
        long[][] blocks = new long[width][Lanes.BLOCK];
        long[] ticks = new long[Lanes.BLOCK];
        for (int part = 0; part < width; part++) {
            abreast.fill(part, ticks);
            for (int i = 0; i < Lanes.BLOCK; i++) {
                blocks[i % width][(part * Lanes.BLOCK + i) / width] = ticks[i];
            }
        }
        return blocks;
    }

    private static long digest(Distribution law, LaneChoice lanes) {
        Times times = new Times(law, 0x1p-32, 7, lanes.create());
        long[] ticks = new long[Lanes.BLOCK];
        long digest = 0;
        for (int block = 0; block < 40_000; block++) {
            times.fill(ticks);
            digest = 31 * digest + Arrays.hashCode(ticks);
        }
        return digest;
    }

    @ParameterizedTest
    @MethodSource("laws")
    void timesHaveTheMeanAndVarianceOfTheirLaw(Distribution law) {
        int count = 1_000_000;
        double[] deviations = DoubleStream.generate(new Times(law, 0x1p-32, 1, plain)::next)
                .limit(count)
                .map(ticks -> ticks * 0x1p-32 / law.mean() - 1)
                .toArray();
        double fourth =
                Arrays.stream(deviations).map(x -> x * x * x * x).average().orElseThrow();
        assertThat(Arrays.stream(deviations).average().orElseThrow())
                .isCloseTo(0, within(4.5 * sqrt(law.scv() / count)));
        assertThat(Arrays.stream(deviations).map(x -> x * x).average().orElseThrow())
                .isCloseTo(law.scv(), within(4.5 * sqrt(fourth / count)));
    }
}
