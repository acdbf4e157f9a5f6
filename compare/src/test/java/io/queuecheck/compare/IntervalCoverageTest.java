package io.queuecheck.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuecheck.model.Distribution;
import io.queuecheck.model.Erlang;
import io.queuecheck.model.Hyperexponential;
import io.queuecheck.model.Lognormal;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.Weibull;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Intervals hold the true value as often as they say. */
class IntervalCoverageTest {

    @Test
    void aThousandCorrectComparisonsGiveNoAlarmAndTheirIntervalsCover() {
        List<Measure> measures =
                Stream.of(Quantity.LOSS, Quantity.MEAN_WAIT).map(Measure::of).toList();
        List<Case> cases = IntStream.range(0, 500)
                .mapToObj(i -> Studies.of(
                        QueueModel.of(
                                        new Erlang(1 + i % 3, 1),
                                        i % 2 == 0 ? Studies.M : Hyperexponential.balanced(3, 1))
                                .withCapacity(2 + i % 7)
                                .withRho(0.7 + i / 1000.0),
                        0.05,
                        measures,
                        "exact",
                        "simulation"))
                .toList();
        List<Row> rows = Studies.rows(Catalog.builtIn(), cases, "simulation");
        assertThat(rows).hasSize(1000).allMatch(row -> row.verdict() == Verdict.CONSISTENT);
        assertThat(rows.stream()
                        .filter(row -> row.interval().contains(row.reference()))
                        .count())
                .isBetween(930L, 975L);
    }

    @Test
    void manyShortReplicationsDoNotSettleOnABiasedMean() {
        // It takes 10,000 arrivals to fill, and until then nobody is lost.
        Case slow = Studies.of(
                Studies.MM1.withCapacity(1000).withRho(1.1), 0.01, Quantity.MEAN_IN_SYSTEM, "exact", "simulation");
        assertThat(Studies.row(slow, "simulation").verdict()).isEqualTo(Verdict.CONSISTENT);
        assertThat(Studies.row(slow, "simulation").value()).isCloseTo(990, within(2.0));
    }

    static List<Distribution> longTails() {
        return List.of(
                new Lognormal(4, 1),
                new Lognormal(10, 1),
                new Weibull(0.4, 1),
                new Hyperexponential(List.of(0.99999, 0.00001), List.of(1.0, 0.003)).withMean(1));
    }

    /** The binomial chance of fewer than 90 in 100, at 95%, is 1%. */
    @ParameterizedTest
    @MethodSource("longTails")
    @Tag("long")
    void aRoughPrecisionIsNotReachedByMissingTheLongServices(Distribution service) {
        double pollaczekKhinchine = (1 + service.scv()) / 2;
        Case study = Studies.of(QueueModel.of(Studies.M, service).withRho(0.5), 0.15, Quantity.MEAN_WAIT, "simulation");
        List<Case> cases = IntStream.rangeClosed(1, 100)
                .mapToObj(seed ->
                        study.withSimulation(study.simulation().withSeed(seed).withMaxCustomers(4_000_000)))
                .toList();
        assertThat(Studies.rows(Catalog.builtIn(), cases, "simulation"))
                .filteredOn(row -> row.interval().contains(pollaczekKhinchine))
                .hasSizeGreaterThanOrEqualTo(90);
    }
}
