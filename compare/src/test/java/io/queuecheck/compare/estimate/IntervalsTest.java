package io.queuecheck.compare.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuecheck.sim.Ratio;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Intervals against tabulated ones. */
class IntervalsTest {
    @ParameterizedTest
    @CsvSource({
        "0, 10, 0, 0.30850",
        "3, 10, 0.06674, 0.65245",
        "10, 10, 0.69150, 1",
        "5000, 10000, 0.49020, 0.50980",
        "2000, 10000, 0.19228, 0.20796"
    })
    void aProportionHasClopperAndPearsonsIntervalOrWilsons(long successes, long trials, double low, double high) {
        Interval interval = new Proportion(successes, trials).interval(0.05);

        assertThat(interval.low()).isCloseTo(low, within(1e-5));
        assertThat(interval.high()).isCloseTo(high, within(1e-5));
    }

    @Test
    void aRatioWithEqualDenominatorsHasStudentsInterval() {
        // The mean is 103 and its standard error the root of 1/2. With 4 degrees of freedom, t is 2.776445.
        List<Ratio> ratios = IntStream.rangeClosed(101, 105)
                .mapToObj(value -> new Ratio(2 * value, 2))
                .toList();
        Estimate estimate = RatioEstimate.of(ratios, 0, 1, false).orElseThrow();

        assertThat(estimate.interval(0.05).low()).isCloseTo(103 - 1.963243, within(1e-5));
        assertThat(estimate.interval(0.05).high()).isCloseTo(103 + 1.963243, within(1e-5));
        assertThat(estimate.precision(0.05)).isCloseTo(1.963243 / 103, within(1e-7));
    }

    @Test
    void fewEventsGiveThePoissonIntervalAndItsMirrorNearOne() {
        // For a count of 25, the exact limits are 16.179 and 36.905.
        Interval count = new RatioEstimate(25e-4, 5e-4, 100_000, 0, 1, true).interval(0.05);
        Interval rest = new RatioEstimate(1 - 25e-4, 5e-4, 100_000, 0, 1, true).interval(0.05);

        assertThat(List.of(count.low(), 1 - rest.high()))
                .allSatisfy(limit -> assertThat(limit).isCloseTo(16.179e-4, within(1e-6)));
        assertThat(List.of(count.high(), 1 - rest.low()))
                .allSatisfy(limit -> assertThat(limit).isCloseTo(36.905e-4, within(1e-6)));
    }

    @Test
    void nothingSeenIsBoundedAsAPoissonCountOfZeroIs() {
        // The upper limit for a count of 0 is 3.6889.
        assertThat(RatioEstimate.of(List.of(new Ratio(0, 5), new Ratio(0, 5)), 1e-3, 2, false)
                        .orElseThrow()
                        .interval(0.05)
                        .high())
                .isCloseTo(2 * 3.6889e-3, within(1e-7));
        assertThat(RatioEstimate.of(List.of(new Ratio(0, 0), new Ratio(0, 0)), 1e-3, 2, false))
                .isEmpty();
    }
}
