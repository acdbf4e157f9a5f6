package io.queuecheck.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuecheck.model.Exponential;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.kernel.Kernel;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How simulations and approximations are judged. */
class VerdictTest {
    private static final QueueModel BUFFER = Studies.MM1.withCapacity(10).withRho(0.9);

    private static Verdict verdictWithFault(QueueModel queue, Quantity quantity, UnaryOperator<QueueModel> fault) {
        Catalog planted = Catalog.builtIn()
                .withKernel((model, measures, run) -> new Kernel().replicate(fault.apply(model), measures, run));
        return Studies.rows(planted, List.of(Studies.of(queue, 0.01, quantity, "exact", "simulation")), "simulation")
                .get(0)
                .verdict();
    }

    @Test
    void aCapacityThatIsOffByOneIsInconsistent() {
        assertThat(verdictWithFault(BUFFER, Quantity.LOSS, queue -> queue.withCapacity(11)))
                .isEqualTo(Verdict.INCONSISTENT);
    }

    @Test
    void aServiceTimeOnePercentTooLongIsInconsistent() {
        assertThat(verdictWithFault(
                        BUFFER,
                        Quantity.LOSS,
                        queue -> QueueModel.of(queue.arrival(), new Exponential(1.01))
                                .withCapacity(10)))
                .isEqualTo(Verdict.INCONSISTENT);
    }

    @ParameterizedTest
    @CsvSource({"1.04, GOOD", "0.96, GOOD", "1.06, POOR"})
    void anApproximationIsJudgedByTheTolerance(double factor, Verdict verdict) {
        Case study = Studies.of(Studies.MM1.withRho(0.5), 0.01, Quantity.MEAN_WAIT, "exact", "kingman");
        Row row = Studies.rows(Catalog.builtIn().with(Studies.scaled("kingman", factor)), List.of(study), "kingman")
                .get(0);
        assertThat(row.verdict()).isEqualTo(verdict);
        assertThat(row.error()).isCloseTo(factor - 1, within(1e-12));
    }

    @Test
    void aReferenceTooWideToSayLeavesItUndecided() {
        Case study = Studies.of(Studies.MM1.withRho(0.8), 0.2, Quantity.MEAN_WAIT, "simulation", "kingman");
        assertThat(Studies.rows(Catalog.builtIn().with(Studies.scaled("kingman", 1.05)), List.of(study), "kingman")
                        .get(0)
                        .verdict())
                .isEqualTo(Verdict.UNDECIDED);
    }

    @Test
    void aMethodThatBreaksCostsOnlyItsOwnRows() {
        Case study = Studies.of(Studies.MM1.withRho(0.5), 0.1, Quantity.MEAN_WAIT, "exact", "kingman");
        CaseResult result = new LocalRunner(Catalog.builtIn().with(Studies.scaled("kingman", Double.NaN)), 1)
                .run(List.of(study))
                .get(0);
        assertThat(result.rows()).extracting(Row::verdict).containsExactly(Verdict.NONE, Verdict.FAILED);
        assertThat(result.rows().get(0).value()).isCloseTo(1, within(1e-12));
    }
}
