package io.queuecheck.sim;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.queuecheck.model.Admission;
import io.queuecheck.model.BatchSize;
import io.queuecheck.model.Deterministic;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.Empirical;
import io.queuecheck.model.Erlang;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.Hyperexponential;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.variates.Inputs;
import io.queuecheck.sim.variates.LaneChoice;
import io.queuecheck.sim.variates.Lanes;
import io.queuecheck.sim.variates.Sizes;
import java.lang.management.ManagementFactory;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KernelTest {
    private static final List<Measure> MEASURES = Stream.of(Quantity.LOSS, Quantity.DISTRIBUTION, Quantity.FULL_RATE)
            .map(Measure::of)
            .toList();

    private static List<Customer> trace(QueueModel queue, long customers) {
        List<Customer> trace = new ArrayList<>();
        new Kernel().trace(queue, new Run(1, 0, 0, customers), trace::add);
        return trace;
    }

    /** Whole numbers make ties between arrivals and departures common, and zeros make events without a length. */
    private static Distribution law(int number) {
        return List.of(
                        new Deterministic(1),
                        Empirical.of(0, 1, 1, 2, 6),
                        new Exponential(1),
                        Hyperexponential.balanced(5, 1))
                .get(number);
    }

    @Property(tries = 300, seed = "1")
    void fedTheSameVariatesTheEventListTreatsEveryCustomerAlike(
            @ForAll @IntRange(max = 3) int arrival,
            @ForAll @IntRange(max = 3) int service,
            @ForAll @IntRange(max = 3) int batch,
            @ForAll @IntRange(min = 1, max = 40) int servers,
            @ForAll @IntRange(min = -1, max = 9) int room,
            @ForAll Admission admission,
            @ForAll @IntRange(min = 1, max = 4) int stretch) {
        BatchSize size = List.of(
                        BatchSize.single(),
                        new BatchSize.Geometric(3),
                        new BatchSize.Table(List.of(0.5, 0.2, 0.0, 0.3)),
                        new BatchSize.Geometric(400))
                .get(batch);
        Distribution work = law(service).withMean(law(service).mean() * Math.max(1, servers * stretch / 4));
        QueueModel queue = new QueueModel(
                law(arrival), work, size, servers, room < 0 ? QueueModel.UNBOUNDED : servers + room, admission);
        Run run = new Run(1, 0, 0, 3000);
        long[] windows = {run.warmupBatches(queue), run.measuredBatches(queue)};
        Map<Long, Customer> events = new TreeMap<>();
        EventStation station = new EventStation(
                queue, MEASURES, replay(queue, run, windows), (customer, number) -> events.put(number, customer));
        station.advance(windows[0]);
        Tally expected = station.advance(windows[1]);
        Tally actual = (Tally) new Kernel().replicate(queue, MEASURES, run);
        assertThat(List.of(actual.offered, actual.admitted, actual.fillings))
                .isEqualTo(List.of(expected.offered, expected.admitted, expected.fillings));
        assertThat(Arrays.copyOf(actual.occupancy, actual.mostPresent() + 1))
                .isEqualTo(Arrays.copyOf(expected.occupancy, expected.mostPresent() + 1));
        station.drain();
        assertThat(trace(queue, 3000).equals(List.copyOf(events.values()))).isTrue();
    }

    /** The kernel's own gaps, sizes and service times, one at a time. */
    private static EventStation.Draws replay(QueueModel queue, Run run, long[] windows) {
        Inputs inputs = Inputs.of(queue, run.key(queue), LaneChoice.PLAIN);
        Feed feed = new Feed(queue, inputs);
        Deque<Long> gaps = new ArrayDeque<>();
        Deque<Integer> sizes = new ArrayDeque<>();
        Deque<Long> services = new ArrayDeque<>();
        Sizes drawn = Inputs.of(queue, run.key(queue), LaneChoice.PLAIN).sizes();
        int followers = 0;
        for (long batches : windows) {
            feed.open(batches);
            for (int count = feed.next(); count > 0; count = feed.next()) {
                for (int i = 0; i < count; i++) {
                    services.add(feed.services[i]);
                    if (followers == 0) {
                        followers = drawn.next();
                        gaps.add(feed.gaps[i]);
                        sizes.add(followers);
                    }
                    followers--;
                }
            }
        }
        return new EventStation.Draws(inputs.tick(), gaps::remove, sizes::remove, services::remove);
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

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 30})
    void theClockIsAsAccurateWhenItWraps(int servers) {
        QueueModel queue = QueueModel.of(new Exponential(1), new Erlang(2, 1))
                .withServers(servers)
                .withCapacity(servers + 3)
                .withRho(1);
        assertThat(waitsAfterIdling(queue, Long.MAX_VALUE - (1L << 40))).isEqualTo(waitsAfterIdling(queue, 0));
    }

    /** Moves the clock by equal leaps, with everyone served in between, and then serves ordinary blocks. */
    private static List<Long> waitsAfterIdling(QueueModel queue, long ticks) {
        Feed feed = new Feed(queue, Inputs.of(queue, 1, LaneChoice.PLAIN));
        Station station = Station.of(queue);
        Arrays.fill(feed.gaps, Math.max(2, ticks / Lanes.BLOCK));
        Arrays.fill(feed.services, 1);
        station.serve(feed, Lanes.BLOCK);
        feed.open(100_000);
        List<Long> waits = new ArrayList<>();
        for (int count = feed.next(); count > 0; count = feed.next()) {
            station.serve(feed, count);
            IntStream.range(0, count)
                    .forEach(i -> waits.add(feed.services[i] == 0 ? -1 : Math.max(0, station.slack[i])));
        }
        assertThat(station.now < 0).isEqualTo(ticks > 0);
        return waits;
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

    @Test
    void trialsThatOutlastTheirBudgetGiveNothing() {
        QueueModel queue = QueueModel.of(new Exponential(1), new Exponential(1))
                .withCapacity(12)
                .withRho(0.5);
        assertThat(Trials.run(queue, Measure.of(Quantity.OVERFLOW_TIME_MEAN), 100, new Run(1, 0, 0, 100_000)))
                .isEmpty();
        assertThat(Trials.run(queue, Measure.of(Quantity.OVERFLOW_TIME_MEAN), 100, new Run(1, 0, 0, 100_000_000)))
                .isPresent();
    }
}
