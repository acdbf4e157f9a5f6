package io.queuecheck.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuecheck.compare.estimate.SimulationSettings;
import io.queuecheck.model.BatchSize;
import io.queuecheck.model.Deterministic;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.Empirical;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.Lognormal;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Pareto;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.QueueSystem;
import io.queuecheck.model.UnlimitedServers;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** GI^X/G/inf, against the textbook. */
class UnlimitedServersTest {
    private static Row row(QueueModel queue, Measure measure, String method) {
        return Studies.row(
                Case.ofSystem("test", QueueSystem.of(queue, new UnlimitedServers()), List.of(measure), List.of(method))
                        .withSimulation(
                                SimulationSettings.DEFAULT.withPrecision(0.03).withConfidence(0.9999)),
                method);
    }

    static List<Distribution> services() {
        return List.of(
                new Exponential(2), new Deterministic(2), new Lognormal(3, 2), new Pareto(4, 2), Empirical.of(0, 1, 5));
    }

    @ParameterizedTest
    @MethodSource("services")
    void withPoissonArrivalsOnlyTheMeanServiceMatters(Distribution service) {
        QueueModel queue = QueueModel.of(Exponential.ofRate(1.5), service);
        Map.of(
                        Measure.probabilityOf(2), 4.5 * Math.exp(-3),
                        Measure.of(Quantity.P_EMPTY), Math.exp(-3),
                        Measure.of(Quantity.MEAN_IN_SYSTEM), 3.0,
                        Measure.of(Quantity.MEAN_SOJOURN), 2.0,
                        Measure.of(Quantity.THROUGHPUT), 1.5,
                        Measure.of(Quantity.P_WAIT), 0.0,
                        Measure.of(Quantity.WAIT_CDF).with(Quantity.Argument.T, 0), 1.0,
                        Measure.of(Quantity.BUSY_PERIOD_MEAN), Math.expm1(3) / 1.5)
                .forEach((measure, truth) -> {
                    assertThat(row(queue, measure, Catalog.EXACT).value())
                            .as("%s", measure)
                            .isCloseTo(truth, within(1e-12));
                    assertThat(row(queue, measure, Catalog.SIMULATION))
                            .matches(row -> row.interval().contains(truth));
                });
    }

    @Test
    void otherArrivalsAreSimulatedWhereNothingIsExact() {
        // Three come every 0.1 and stay for 0.25, so nine are present half of the time, and else six.
        QueueModel queue =
                QueueModel.of(new Deterministic(0.1), new Deterministic(0.25)).withBatch(new BatchSize.Fixed(3));

        assertThat(row(queue, Measure.probabilityOf(9), Catalog.EXACT).value()).isNull();
        assertThat(row(queue, Measure.probabilityOf(9), Catalog.SIMULATION).value())
                .isCloseTo(0.5, within(1e-12));
        assertThat(row(queue, Measure.of(Quantity.MEAN_IN_SYSTEM), Catalog.EXACT)
                        .value())
                .isEqualTo(7.5);
    }

    @Test
    void theStateAtATimeIsPoissonToo() {
        // From empty, M/M/inf holds a Poisson number of mean (λ/μ)(1 − e^(−μt)).
        Measure empty = Measure.of(Quantity.P_AT).with(Quantity.Argument.N, 0).with(Quantity.Argument.T, 1);

        assertThat(row(QueueModel.of(Exponential.ofRate(2), Studies.M), empty, Catalog.SIMULATION)
                        .interval()
                        .contains(Math.exp(2 * Math.expm1(-1))))
                .isTrue();
    }

    @Test
    void aLoadBeyondTheEnginesLimitHasAReasonAndStillItsExactValue() {
        QueueModel queue = QueueModel.of(Exponential.ofRate(3e6), Studies.M);

        assertThat(row(queue, Measure.of(Quantity.MEAN_IN_SYSTEM), Catalog.SIMULATION)
                        .note())
                .contains("at most 100000");
        // Stirling's formula.
        assertThat(row(queue, Measure.probabilityOf(3_000_000), Catalog.EXACT).value())
                .isCloseTo(1 / Math.sqrt(6e6 * Math.PI), within(1e-10));
    }
}
