package io.queuecheck.sim.internal.recursion;

import static org.assertj.core.api.Assertions.assertThat;

import io.queuecheck.model.Admission;
import io.queuecheck.model.BatchSize;
import io.queuecheck.model.Deterministic;
import io.queuecheck.model.Empirical;
import io.queuecheck.model.Erlang;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Pareto;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.Run;
import io.queuecheck.sim.Sample;
import io.queuecheck.sim.Tally;
import io.queuecheck.sim.internal.totals.Control;
import io.queuecheck.sim.kernel.Kernel;
import io.queuecheck.sim.variates.LaneChoice;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The controls that the kernel collects. */
class ControlSumsTest {
    private static final List<Measure> MEASURES = List.of(
            Measure.of(Quantity.MEAN_WAIT), Measure.of(Quantity.WAIT_CDF).with(Quantity.Argument.T, 1));

    static List<QueueModel> queues() {
        QueueModel erlangs = QueueModel.of(new Erlang(2, 1), new Erlang(3, 5));
        QueueModel batches = erlangs.withServers(3).withBatch(new BatchSize.Geometric(2.5));
        return List.of(
                erlangs.withRho(0.8),
                erlangs.withCapacity(4).withRho(1.3),
                batches.withRho(0.7),
                batches.withCapacity(6).withRho(1.1),
                batches.withCapacity(6).withAdmission(Admission.WHOLE).withRho(1.1),
                QueueModel.of(Empirical.of(0, 1, 2), Empirical.of(0, 0, 3, 4))
                        .withServers(20)
                        .withBatch(new BatchSize.Table(List.of(0.5, 0.2, 0.3)))
                        .withCapacity(23)
                        .withRho(0.9));
    }

    private static Tally run(LaneChoice lanes, QueueModel queue, long index) {
        return (Tally) new Kernel(lanes).withControls().replicate(queue, MEASURES, new Run(1, index, 1000, 2000));
    }

    @ParameterizedTest
    @MethodSource("queues")
    void everyControlHasAMeanOfZero(QueueModel queue) {
        List<Map<Control, Double>> runs = IntStream.range(0, 500)
                .mapToObj(i -> run(LaneChoice.PLAIN, queue, i).controls())
                .toList();
        assertThat(runs.get(0)).hasSizeGreaterThanOrEqualTo(12);
        for (Control control : runs.get(0).keySet()) {
            double sum = runs.stream().mapToDouble(run -> run.get(control)).sum();
            double squares = runs.stream()
                    .mapToDouble(run -> run.get(control) * run.get(control))
                    .sum();
            assertThat(Math.abs(sum)).as("%s", control).isLessThan(4.5 * Math.sqrt(squares));
        }
    }

    @ParameterizedTest
    @MethodSource("queues")
    void controlsChangeNoPathAndHaveTheSameBitsOnVectors(QueueModel queue) {
        Tally plain = run(LaneChoice.PLAIN, queue, 0);
        assertThat(run(LaneChoice.VECTOR, queue, 0).controls()).isEqualTo(plain.controls());
        Sample without = new Kernel().replicate(queue, MEASURES, new Run(1, 0, 1000, 2000));
        assertThat(MEASURES)
                .allSatisfy(measure -> assertThat(plain.ratio(measure)).isEqualTo(without.ratio(measure)));
    }

    @Test
    void aControlOfInfiniteOrNoVarianceIsDropped() {
        Function<Double, Set<Control>> kept =
                shape -> run(LaneChoice.PLAIN, QueueModel.of(new Deterministic(2), new Pareto(shape, 1)), 0)
                        .controls()
                        .keySet();
        assertThat(kept.apply(1.9)).isEmpty();
        assertThat(kept.apply(2.5)).contains(Control.SERVICE).doesNotContain(Control.GAP, Control.SERVICE_BY_WORK);
        assertThat(kept.apply(3.5)).contains(Control.SERVICE_BY_WORK).doesNotContain(Control.SERVICE_SQUARE);
        assertThat(kept.apply(4.5)).contains(Control.SERVICE_SQUARE).doesNotContain(Control.WORK_SQUARE_CHANGE);
    }
}
