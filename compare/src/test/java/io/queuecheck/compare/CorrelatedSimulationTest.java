package io.queuecheck.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuecheck.analytic.AnalyticMethods;
import io.queuecheck.compare.estimate.SimulationSettings;
import io.queuecheck.model.BatchSize;
import io.queuecheck.model.CorrelatedArrivals;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.GeneralPhaseType;
import io.queuecheck.model.HyperErlang;
import io.queuecheck.model.Lognormal;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.QueueSystem;
import io.queuecheck.model.UnlimitedServers;
import io.queuecheck.sim.Run;
import io.queuecheck.sim.kernel.Kernel;
import io.queuecheck.sim.variates.LaneChoice;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The engines on correlated arrivals and general phase-type laws, against the exact values. */
class CorrelatedSimulationTest {
    private static final CorrelatedArrivals CYCLING = CorrelatedArrivals.of(
            new double[][] {{-3, 0.5, 0}, {0, -1, 0.25}, {0.1, 0, -0.4}},
            new double[][] {{2, 0, 0.5}, {0.25, 0.5, 0}, {0, 0.05, 0.25}});
    private static final Distribution LOOPING =
            GeneralPhaseType.of(new double[] {0.6, 0.4}, new double[][] {{-3, 1}, {0.5, -1}});

    private static CorrelatedArrivals mmpp(double first, double second, double leaveFirst, double leaveSecond) {
        return CorrelatedArrivals.mmpp(
                new double[] {first, second}, new double[][] {{-leaveFirst, leaveFirst}, {leaveSecond, -leaveSecond}});
    }

    private static Case study(QueueSystem system, double precision, List<Measure> measures, String engine) {
        return Case.ofSystem("test", system, measures, List.of(Catalog.EXACT, engine))
                .withSimulation(SimulationSettings.DEFAULT.withPrecision(precision));
    }

    private static void assertAgrees(Case study) {
        assertThat(Studies.rows(
                        Catalog.builtIn(), List.of(study), study.methods().get(1)))
                .hasSameSizeAs(study.measures())
                .allSatisfy(row -> assertThat(row.verdict()).as("%s", row).isEqualTo(Verdict.CONSISTENT));
    }

    private static Measure measure(Quantity quantity) {
        Measure measure = Measure.of(quantity);
        for (Quantity.Argument argument : quantity.arguments()) {
            measure = measure.with(
                    argument,
                    switch (argument) {
                        case START -> 2;
                        case Q -> 0.9;
                        default -> 4;
                    });
        }
        return measure;
    }

    @ParameterizedTest
    @ValueSource(strings = {Catalog.SIMULATION, Catalog.EVENTS})
    @Tag("long")
    void everyMeasureAgrees(String engine) {
        QueueModel queue = QueueModel.of(CYCLING.gapLaw(), LOOPING)
                .withServers(2)
                .withBatch(new BatchSize.Geometric(1.5))
                .withCapacity(7)
                .withRho(0.8);
        List<Measure> measures = EnumSet.complementOf(EnumSet.of(Quantity.DISTRIBUTION)).stream()
                .filter(quantity -> quantity.isStationary() || engine.equals(Catalog.SIMULATION))
                .map(CorrelatedSimulationTest::measure)
                .toList();
        assertAgrees(study(QueueSystem.of(queue, CYCLING), 0.02, measures, engine));
    }

    @Test
    void aMixtureOfErlangsAndAHeavyTailAgree() {
        Distribution mixture = new HyperErlang(List.of(0.7, 0.3), List.of(3, 2), List.of(6.0, 1.0));
        List<Measure> measures = List.of(Measure.of(Quantity.MEAN_WAIT), Measure.of(Quantity.P_WAIT));
        assertAgrees(study(
                QueueSystem.of(QueueModel.of(mixture, LOOPING).withRho(0.7)), 0.01, measures, Catalog.SIMULATION));
        assertAgrees(study(
                QueueSystem.of(
                        QueueModel.of(CYCLING.gapLaw(), new Lognormal(1, 1)).withRho(0.5), CYCLING),
                0.01,
                measures,
                Catalog.SIMULATION));
    }

    @Test
    void unlimitedServersSeeTheBursts() {
        CorrelatedArrivals bursts = mmpp(4, 0.5, 0.1, 0.1);
        QueueModel queue = QueueModel.of(bursts.gapLaw(), Studies.M);
        Measure empty = Measure.of(Quantity.P_EMPTY);
        double expected = AnalyticMethods.exact()
                .solveSystem(QueueSystem.of(queue.withServers(50), bursts))
                .answer(empty)
                .value();
        Case study =
                study(QueueSystem.of(queue, bursts, new UnlimitedServers()), 0.02, List.of(empty), Catalog.SIMULATION);
        assertThat(Studies.row(study, Catalog.EXACT).value()).isNull();
        assertThat(Studies.row(study, Catalog.SIMULATION).value()).isCloseTo(expected, within(0.04 * expected));
    }

    @Test
    void splittingReachesARareLossAndSaysWhyItGivesNoOverflowTime() {
        QueueSystem system = QueueSystem.of(
                QueueModel.of(CYCLING.gapLaw(), LOOPING).withCapacity(30).withRho(0.2), CYCLING);
        Case loss = study(system, 0.2, List.of(Measure.of(Quantity.LOSS)), Catalog.RARE);
        assertAgrees(loss);
        assertThat(Studies.row(loss, Catalog.RARE).value()).isBetween(1e-16, 1e-7);
        assertThat(Studies.row(
                                study(system, 0.2, List.of(Measure.of(Quantity.OVERFLOW_TIME_MEAN)), Catalog.RARE),
                                Catalog.RARE)
                        .note())
                .contains("not the time to the first");
    }

    @Test
    void aBurstThatARunIsUnlikelyToMeetIsInItsInterval() {
        // M/M/1/10 at rho 0.5 loses 0.0005. The rest comes in bursts, of which this run can expect a tenth of one.
        CorrelatedArrivals rare = mmpp(0.5, 20, 5e-8, 0.001);
        Case study = study(
                QueueSystem.of(QueueModel.of(rare.gapLaw(), Studies.M).withCapacity(10), rare),
                0.1,
                List.of(Measure.of(Quantity.LOSS)),
                Catalog.SIMULATION);
        Row row = Studies.row(study.withSimulation(study.simulation().withMaxCustomers(1_000_000)), Catalog.SIMULATION);
        double truth = Studies.row(study.withSimulation(study.simulation().withMaxCustomers(1000)), Catalog.EXACT)
                .value();
        assertThat(truth).isGreaterThan(4 * 0.0005);
        assertThat(row.interval().contains(truth)).as("%s", row).isTrue();
    }

    @Test
    void aFixedRunThatIsShortBesideTheChainIsWarnedOf() {
        CorrelatedArrivals slow = mmpp(1.1, 0.3, 1e-5, 1e-5);
        Case study = study(
                QueueSystem.of(QueueModel.of(slow.gapLaw(), Studies.M), slow),
                0.1,
                List.of(Measure.of(Quantity.MEAN_WAIT)),
                Catalog.SIMULATION);
        SimulationSettings fixed = new SimulationSettings(1, 0.95, null, 1_000_000_000L, 8, 20_000L, 2000L);
        assertThat(Studies.row(study.withSimulation(fixed), Catalog.SIMULATION).note())
                .contains("too short");
    }

    @Test
    void plainAndVectorLanesGiveTheSameBits() {
        QueueModel queue =
                QueueModel.of(CYCLING.gapLaw(), LOOPING).withCapacity(8).withRho(0.9);
        List<Measure> measures = List.of(Measure.of(Quantity.MEAN_WAIT));
        Kernel vector = new Kernel(LaneChoice.VECTOR).withArrivals(CYCLING);
        List<Run> runs = IntStream.range(0, vector.groupSize(queue, measures))
                .mapToObj(i -> new Run(1, i, 700, 5000))
                .toList();
        assertThat(vector.replicateAll(queue, measures, runs).stream().map(sample -> sample.ratio(measures.get(0))))
                .containsExactlyElementsOf(runs.stream()
                        .map(run -> new Kernel(LaneChoice.PLAIN)
                                .withArrivals(CYCLING)
                                .replicate(queue, measures, run)
                                .ratio(measures.get(0)))
                        .toList());
    }
}
