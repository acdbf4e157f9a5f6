package io.queuecheck.compare;

import static org.assertj.core.api.Assertions.assertThat;

import io.queuecheck.compare.estimate.SimulationSettings;
import io.queuecheck.model.Pareto;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.Uniform;
import io.queuecheck.model.Weibull;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** What a run says when it cannot reach its precision. */
class ShortfallTest {
    private static final QueueModel BUFFER = Studies.MM1.withCapacity(10).withRho(0.9);

    private static final SimulationSettings SMALL_BUDGET = SimulationSettings.DEFAULT.withMaxCustomers(2_000_000);

    @Test
    void aFixedRunTooShortForItsLoadIsFlaggedAndJudgesNothing() {
        Case study = Studies.of(Studies.MM1.withRho(0.95), 0.01, Quantity.MEAN_WAIT, "simulation", "kingman")
                .withSimulation(new SimulationSettings(1, 0.95, null, 1_000_000_000, 100, 1000L, 0L));
        assertThat(Studies.row(study, "simulation").note()).startsWith("warning: the run is too short");
        assertThat(Studies.row(study, "kingman").verdict()).isEqualTo(Verdict.UNDECIDED);
    }

    @Test
    void aRunThatEndsOnItsBudgetSaysWhatItReached() {
        Row row = Studies.row(
                Studies.of(BUFFER, 0.01, Quantity.LOSS, "simulation").withSimulation(SMALL_BUDGET.withPrecision(1e-4)),
                "simulation");
        assertThat(row.note()).matches("max_customers reached at \\+/-[\\d.]+%, short of the 0.01% asked for");
    }

    @Test
    void noLossSeenGivesAnUpperBound() {
        Row row = Studies.row(
                Studies.of(BUFFER.withCapacity(40).withRho(0.5), 0.01, Quantity.LOSS, "simulation")
                        .withSimulation(SMALL_BUDGET),
                "simulation");
        assertThat(row.value()).isZero();
        assertThat(row.interval().high()).isBetween(3 / 2e6, 1e-3);
        assertThat(row.note()).contains("upper bound");
    }

    @Test
    void allTurnsToSplittingOnlyWhereTooFewLossesAreSeen() {
        QueueModel general = QueueModel.of(new Uniform(0, 2), new Weibull(1.5, 1));
        CaseResult rare = Evaluation.of(Studies.of(general.withCapacity(18).withRho(0.5), 0.1, Quantity.LOSS, "all"));
        assertThat(rare.row("loss", Catalog.RARE))
                .get()
                .matches(Row::isReference)
                .matches(row -> row.interval().halfWidth() <= 0.1 * row.value());
        assertThat(Evaluation.of(Studies.of(general.withCapacity(3).withRho(0.8), 0.1, Quantity.LOSS, "all"))
                        .row("loss", Catalog.RARE))
                .isEmpty();
    }

    @Test
    void anInfiniteMeanOrVarianceGetsNoOrdinaryInterval() {
        Function<Double, Row> wait = shape -> Studies.row(
                Studies.of(
                                QueueModel.of(Studies.M, new Pareto(shape, 1)).withRho(0.5),
                                0.1,
                                Quantity.MEAN_WAIT,
                                "simulation")
                        .withSimulation(SMALL_BUDGET),
                "simulation");
        assertThat(wait.apply(1.5)).matches(row -> row.value() == Double.POSITIVE_INFINITY && row.interval() == null);
        assertThat(wait.apply(2.5))
                .matches(row -> row.interval() == null && row.note().contains("infinite variance"));
        assertThat(wait.apply(8.0).interval()).isNotNull();
    }

    @Test
    void aRunThatCannotFinishStopsAndSaysSo() {
        Case overflow = Studies.of(
                        BUFFER.withCapacity(130).withRho(0.5), 0.01, Quantity.OVERFLOW_TIME_MEAN, "simulation")
                .withSimulation(SMALL_BUDGET);
        assertThat(Studies.row(overflow, "simulation"))
                .matches(row -> row.value() == null && row.note().contains("did not all finish"));
        assertThat(Studies.row(
                                Studies.of(Studies.MM1.withRho(1.2), 0.01, Quantity.BUSY_PERIOD_MEAN, "simulation"),
                                "simulation")
                        .note())
                .contains("may never end");
    }
}
