package io.queuecheck.analytic.phase;

import static io.queuecheck.analytic.Closeness.assertClose;
import static io.queuecheck.analytic.Closeness.value;
import static java.lang.StrictMath.exp;

import io.queuecheck.model.BatchSize;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.Erlang;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import org.junit.jupiter.api.Test;

/** The phase-type solver at its extremes. */
class PhaseTypeSolverTest {
    private static final Distribution M = new Exponential(1);

    @Test
    void aLossOfTenToTheMinusHundredKeepsItsDigits() {
        QueueModel queue = QueueModel.of(M, M).withCapacity(100).withRho(0.1);
        assertClose(value("phase-type", queue, Quantity.LOSS), 0.9e-100, 1e-12);
    }

    @Test
    void anUnboundedQueueNearSaturationKeepsPollaczekKhinchinesMean() {
        QueueModel queue = QueueModel.of(M, new Erlang(4, 1)).withRho(0.99999);
        assertClose(value("phase-type", queue, Quantity.MEAN_WAIT), 0.99999 * 1.25 / 2 / 1e-5, 1e-8);
    }

    @Test
    void geometricBatchesWaitAsTheTextbookSays() {
        QueueModel queue =
                QueueModel.of(M, M).withBatch(new BatchSize.Geometric(3)).withRho(0.6);
        double decay = (1 - 0.6) / 3;
        Measure within5 = Measure.of(Quantity.WAIT_CDF).with(Quantity.Argument.T, 5);
        assertClose(value("phase-type", queue, within5), 1 - (1 - decay) * exp(-5 * decay), 1e-10);
    }
}
