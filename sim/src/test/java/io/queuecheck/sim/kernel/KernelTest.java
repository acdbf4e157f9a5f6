package io.queuecheck.sim.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.queuecheck.model.Admission;
import io.queuecheck.model.BatchSize;
import io.queuecheck.model.Deterministic;
import io.queuecheck.model.Erlang;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.Customer;
import io.queuecheck.sim.Engine;
import io.queuecheck.sim.Run;
import io.queuecheck.sim.events.EventList;
import io.queuecheck.sim.variates.LaneChoice;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelTest {

    private static final List<Measure> MEASURES = Stream.of(Quantity.LOSS, Quantity.DISTRIBUTION, Quantity.FULL_RATE)
            .map(Measure::of)
            .toList();

    private static List<Customer> trace(QueueModel queue, long customers) {
        List<Customer> trace = new ArrayList<>();
        new Kernel().trace(queue, new Run(1, 0, 0, customers), trace::add, trace::add);
        return trace;
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "0.1, 0.1, 1", "0.1, 0.3, 3", "0.7, 4.9, 7"})
    void aDepartureGoesBeforeAnArrivalAtTheSameInstantDespiteRounding(double gap, double service, int servers) {
        QueueModel queue = QueueModel.of(new Deterministic(gap), new Deterministic(service))
                .withServers(servers)
                .withCapacity(servers);
        for (Engine engine : List.of(new Kernel(), new EventList())) {
            assertThat(engine.replicate(queue, MEASURES, new Run(1, 0, 0, 100_000))
                            .ratio(MEASURES.get(0))
                            .numerator())
                    .isZero();
        }
    }

    @Test
    void aBatchOfThreeFitsThreeEmptyServers() {
        QueueModel queue = new QueueModel(
                new Deterministic(10), new Deterministic(1), new BatchSize.Fixed(3), 3, 3, Admission.WHOLE);
        assertThat(trace(queue, 30)).isNotEmpty().allMatch(Customer::admitted);
    }

    @Test
    void aBatchOfFiveWaitsInPairsOnTwoServers() {
        QueueModel queue = QueueModel.of(new Deterministic(100), new Deterministic(1))
                .withBatch(new BatchSize.Fixed(5))
                .withServers(2);
        assertThat(trace(queue, 5).stream().limit(5).map(customer -> customer.start() - customer.arrival()))
                .containsExactly(0.0, 0.0, 1.0, 1.0, 2.0);
    }

    @Test
    void nothingIsAllocatedPerCustomer() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        QueueModel queue = QueueModel.of(new Erlang(2, 1), new Exponential(1))
                .withServers(10)
                .withBatch(new BatchSize.Geometric(4))
                .withRho(0.9);
        Kernel kernel = new Kernel(LaneChoice.PLAIN);
        kernel.replicate(queue, MEASURES, new Run(1, 0, 0, 1000));
        long before = threads.getCurrentThreadAllocatedBytes();
        kernel.replicate(queue, MEASURES, new Run(1, 0, 0, 20_000_000));
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(1_000_000);
    }
}
