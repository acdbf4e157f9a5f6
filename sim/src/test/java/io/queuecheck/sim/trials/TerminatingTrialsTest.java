package io.queuecheck.sim.trials;

import static org.assertj.core.api.Assertions.assertThat;

import io.queuecheck.model.Exponential;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.Run;
import org.junit.jupiter.api.Test;

/** Trials within a budget. */
class TerminatingTrialsTest {

    @Test
    void trialsThatOutlastTheirBudgetGiveNothing() {
        QueueModel queue = QueueModel.of(new Exponential(1), new Exponential(1))
                .withCapacity(12)
                .withRho(0.5);
        assertThat(TerminatingTrials.run(
                        queue, Measure.of(Quantity.OVERFLOW_TIME_MEAN), 100, new Run(1, 0, 0, 100_000)))
                .isEmpty();
        assertThat(TerminatingTrials.run(
                        queue, Measure.of(Quantity.OVERFLOW_TIME_MEAN), 100, new Run(1, 0, 0, 100_000_000)))
                .isPresent();
    }
}
