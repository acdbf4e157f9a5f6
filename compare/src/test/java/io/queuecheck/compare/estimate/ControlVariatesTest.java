package io.queuecheck.compare.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuecheck.analytic.AnalyticMethods;
import io.queuecheck.compare.Case;
import io.queuecheck.compare.Catalog;
import io.queuecheck.compare.Studies;
import io.queuecheck.model.BatchSize;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.Erlang;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.Gamma;
import io.queuecheck.model.Hyperexponential;
import io.queuecheck.model.Measure;
import io.queuecheck.model.NoteType;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.Engine;
import io.queuecheck.sim.Tally;
import io.queuecheck.sim.internal.recursion.Replication;
import io.queuecheck.sim.kernel.Kernel;
import io.queuecheck.sim.variates.Inputs;
import io.queuecheck.sim.variates.LaneChoice;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The controlled estimator. */
class ControlVariatesTest {
    private static final Measure WAIT = Measure.of(Quantity.MEAN_WAIT);

    private static Finding find(QueueModel queue, Measure measure, SimulationSettings settings, Engine engine) {
        return new SteadyRun(queue, List.of(measure), settings, engine)
                .by(Estimator.CONTROLLED)
                .run(Replicator.local(), Set.of())
                .finding(measure);
    }

    private static Interval interval(QueueModel queue, Measure measure, SimulationSettings settings) {
        return find(queue, measure, settings, new Kernel())
                .estimate()
                .orElseThrow()
                .interval(0.05);
    }

    private static Interval plain(QueueModel queue, Measure measure, SimulationSettings settings) {
        return new SteadyRun(queue, List.of(measure), settings, new Kernel())
                .by(Estimator.PLAIN)
                .run(Replicator.local(), Set.of())
                .finding(measure)
                .estimate()
                .orElseThrow()
                .interval(0.05);
    }

    private static SimulationSettings fixed(int replications, long customers) {
        return new SimulationSettings(1, 0.95, null, 1_000_000_000, replications, customers, null);
    }

    static List<Arguments> gains() {
        QueueModel batches =
                QueueModel.of(new Erlang(2, 1), Studies.M).withServers(4).withBatch(new BatchSize.Geometric(3));
        return List.of(
                Arguments.of(Studies.MM1.withRho(0.95), WAIT, 40),
                Arguments.of(batches.withRho(0.9), WAIT, 20),
                Arguments.of(
                        QueueModel.of(new Erlang(2, 1), new Erlang(5, 1))
                                .withCapacity(10)
                                .withRho(1),
                        Measure.of(Quantity.LOSS),
                        20),
                Arguments.of(
                        Studies.MM1.withRho(0.9), Measure.of(Quantity.WAIT_CDF).with(Quantity.Argument.T, 10), 5),
                Arguments.of(
                        Studies.MM1.withRho(0.9),
                        Measure.of(Quantity.SOJOURN_QUANTILE).with(Quantity.Argument.Q, 0.9),
                        5));
    }

    @ParameterizedTest
    @MethodSource("gains")
    void theSameCustomersGiveANarrowerIntervalAroundTheExactValue(QueueModel queue, Measure measure, double gain) {
        Interval controlled = interval(queue, measure, fixed(64, 50_000));
        Interval plain = plain(queue, measure, fixed(64, 50_000));
        assertThat(Math.pow(plain.halfWidth() / controlled.halfWidth(), 2)).isGreaterThan(gain);
        assertThat(AnalyticMethods.exact().solve(queue).answer(measure).value())
                .isCloseTo(controlled.low() + controlled.halfWidth(), within(2 * controlled.halfWidth()));
    }

    /** The mean wait of M/M/1 at rho 0.7 is 7/3. */
    @ParameterizedTest
    @ValueSource(ints = {24, 64})
    void intervalsAllowForTheDegreesOfFreedomSpent(int replications) {
        assertThat(IntStream.range(0, 300)
                        .filter(seed -> interval(
                                        Studies.MM1.withRho(0.7),
                                        WAIT,
                                        fixed(replications, 1000).withSeed(seed))
                                .contains(7 / 3.0))
                        .count())
                .isBetween(273L, 297L);
    }

    @Test
    void fewReplicationsAndTheDistributionKeepThePlainEstimator() {
        QueueModel queue = Studies.MM1.withRho(0.7);
        assertThat(interval(queue, WAIT, fixed(10, 5000))).isEqualTo(plain(queue, WAIT, fixed(10, 5000)));
        SteadyRun run = new SteadyRun(
                        queue, List.of(WAIT, Measure.of(Quantity.DISTRIBUTION)), fixed(64, 5000), new Kernel())
                .by(Estimator.CONTROLLED)
                .run(Replicator.local(), Set.of());
        assertThat(IntStream.rangeClosed(0, run.mostPresent())
                        .mapToDouble(n -> run.finding(Measure.probabilityOf(n))
                                .estimate()
                                .orElseThrow()
                                .value())
                        .sum())
                .isCloseTo(1, within(1e-12));
    }

    static List<Arguments> faults() {
        return List.of(
                Arguments.of(new Exponential(1.02), "service "), Arguments.of(new Gamma(1.05, 1), "service_square"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aGeneratorOfTheWrongLawIsNotHidden(Distribution drawn, String control) {
        Engine faulty = (queue, measures, run) -> {
            Replication replication = new Replication(
                    queue,
                    measures,
                    Inputs.of(QueueModel.of(queue.arrival(), drawn), run.key(queue), LaneChoice.PLAIN),
                    true);
            replication.open(run.customers());
            replication.serveAll();
            return new Tally(queue, replication.close());
        };
        Finding finding = find(Studies.MM1.withRho(0.7), WAIT, fixed(64, 50_000), faulty);
        assertThat(finding.noteType()).isEqualTo(NoteType.WARNING);
        assertThat(finding.note()).contains("the control " + control, "may not follow their law");
        assertThat(finding.estimate().orElseThrow().interval(0.05).low()).isGreaterThan(7 / 3.0);
    }

    @Test
    void aRareBranchThatWasNotMetIsNoFault() {
        QueueModel queue = QueueModel.of(Studies.M, new Hyperexponential(List.of(1 - 1e-8, 1e-8), List.of(1.0, 1e-7)))
                .withRho(0.5);
        assertThat(find(
                                queue,
                                Measure.of(Quantity.P_WAIT),
                                new SimulationSettings(1, 0.95, null, 1_000_000, 64, 5000L, 1000L),
                                new Kernel())
                        .note())
                .doesNotContain("control");
    }

    @Test
    void aBoundaryThatTheRunSeldomMeetsIsInTheInterval() {
        // The loss is 1 − 1/rho, which the controls explain, and a little more for the rare idle periods.
        QueueModel queue = QueueModel.of(new Erlang(2, 1), new Erlang(5, 1))
                .withCapacity(10)
                .withRho(1.4);
        Case study = Studies.of(queue, 0.01, Quantity.LOSS, Catalog.EXACT, Catalog.SIMULATION);
        List<Case> cases = IntStream.rangeClosed(1, 40)
                .mapToObj(seed -> study.withSimulation(study.simulation().withSeed(seed)))
                .toList();
        assertThat(Studies.rows(Catalog.builtIn(), cases, Catalog.SIMULATION))
                .filteredOn(row -> row.interval().contains(row.reference()))
                .hasSizeGreaterThanOrEqualTo(35);
    }
}
