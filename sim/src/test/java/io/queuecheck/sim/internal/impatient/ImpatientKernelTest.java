package io.queuecheck.sim.internal.impatient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.queuecheck.model.Admission;
import io.queuecheck.model.BatchSize;
import io.queuecheck.model.Deterministic;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.Empirical;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.Lognormal;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Patience;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.QueueSystem;
import io.queuecheck.sim.Customer;
import io.queuecheck.sim.Run;
import io.queuecheck.sim.Sample;
import io.queuecheck.sim.kernel.Kernel;
import io.queuecheck.sim.variates.LaneChoice;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The two stations of the kernel with patience, against each other and against the plain kernel. */
class ImpatientKernelTest {
    private static final List<Measure> SUMS = Stream.of(
                    Quantity.LOSS,
                    Quantity.P_ABANDON,
                    Quantity.P_WAIT,
                    Quantity.MEAN_WAIT,
                    Quantity.MEAN_WAIT_SERVED,
                    Quantity.THROUGHPUT,
                    Quantity.MEAN_IN_SYSTEM,
                    Quantity.MEAN_SOJOURN)
            .map(Measure::of)
            .toList();
    private static final Run RUN = new Run(1, 0, 300, 5000);

    /** Whole numbers make ties common. */
    private static Distribution law(int number) {
        return List.of(new Deterministic(2), Empirical.of(1, 1, 2, 4), new Exponential(2), new Lognormal(2, 2))
                .get(number);
    }

    private static QueueModel queue(SplittableRandom random) {
        int servers = List.of(1, 2, 14).get(random.nextInt(3));
        int room = List.of(0, 1, 5, 12, 13, 40, 200, -1).get(random.nextInt(8));
        return new QueueModel(
                law(random.nextInt(4)),
                law(random.nextInt(4)).withMean(2 * servers),
                random.nextBoolean() ? BatchSize.single() : new BatchSize.Geometric(1.5),
                servers,
                room < 0 ? QueueModel.UNBOUNDED : servers + room,
                Admission.PARTIAL);
    }

    private static Sample run(QueueModel queue, Distribution patience, List<Measure> measures) {
        return new ImpatientKernel(QueueSystem.of(queue, new Patience(patience)), LaneChoice.PLAIN)
                .replicate(queue, measures, RUN);
    }

    private static void assertSame(Sample one, Sample other, List<Measure> measures) {
        measures.forEach(measure -> assertThat(one.ratio(measure).value())
                .as("%s", measure)
                .isCloseTo(other.ratio(measure).value(), withinPercentage(1e-9)));
    }

    @Property(tries = 300, seed = "1")
    void bothStationsFollowOnePathOnWhichEveryArrivalIsServedRefusedOrLeaves(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        QueueModel queue = queue(random);
        Distribution patience = law(random.nextInt(4)).withMean(2 << random.nextInt(9));
        List<Measure> measures = new ArrayList<>(SUMS);
        if (random.nextBoolean()) {
            Stream.of(Quantity.SERVICE_LEVEL, Quantity.WAIT_CDF, Quantity.SOJOURN_CDF)
                    .forEach(quantity -> measures.add(Measure.of(quantity).with(Quantity.Argument.T, 4)));
        }
        Sample fast = run(queue, patience, measures);
        assertSame(
                fast,
                run(
                        queue,
                        patience,
                        Stream.concat(measures.stream(), Stream.of(Measure.of(Quantity.P_EMPTY)))
                                .toList()),
                measures);
        List<Customer> customers = new ArrayList<>();
        new ImpatientKernel(QueueSystem.of(queue, new Patience(patience)), LaneChoice.PLAIN)
                .trace(queue, RUN, early -> {}, customers::add);
        assertThat(Stream.of(Quantity.THROUGHPUT, Quantity.LOSS, Quantity.P_ABANDON)
                        .mapToDouble(
                                quantity -> fast.ratio(Measure.of(quantity)).numerator())
                        .sum())
                .isEqualTo(customers.size());
        assertThat(customers).filteredOn(Customer::gaveUp).hasSize((int)
                fast.ratio(Measure.of(Quantity.P_ABANDON)).numerator());
    }

    @Property(tries = 100, seed = "1")
    void endlessPatienceGivesThePlainKernelsPath(@ForAll long seed) {
        QueueModel queue = queue(new SplittableRandom(seed));
        assertSame(
                run(queue, new Exponential(1e30), SUMS),
                new Kernel(LaneChoice.PLAIN).replicate(queue, SUMS, RUN),
                SUMS);
    }

    @Test
    void oneWhoseTurnComesAtTheInstantOfTheTimeoutIsServed() {
        // The last of four who come together waits 0.1 + 0.1 + 0.1.
        QueueModel queue =
                QueueModel.of(new Deterministic(0.7), new Deterministic(0.1)).withBatch(new BatchSize.Fixed(4));
        assertThat(run(queue, new Deterministic(0.3), SUMS)
                        .ratio(Measure.of(Quantity.P_ABANDON))
                        .value())
                .isZero();
        assertThat(run(queue, new Deterministic(0.2999), SUMS)
                        .ratio(Measure.of(Quantity.P_ABANDON))
                        .value())
                .isEqualTo(0.25);
    }
}
