package io.queuecheck.sim.events;

import static org.assertj.core.api.Assertions.assertThat;

import io.queuecheck.model.Admission;
import io.queuecheck.model.BatchSize;
import io.queuecheck.model.Deterministic;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.Empirical;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.Hyperexponential;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.Customer;
import io.queuecheck.sim.Run;
import io.queuecheck.sim.Sample;
import io.queuecheck.sim.Tally;
import io.queuecheck.sim.internal.recursion.ArrivalBlocks;
import io.queuecheck.sim.internal.totals.Totals;
import io.queuecheck.sim.kernel.Kernel;
import io.queuecheck.sim.variates.Inputs;
import io.queuecheck.sim.variates.LaneChoice;
import io.queuecheck.sim.variates.Sizes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The event-list model and the kernel are one station. */
class EventStationTest {
    private static final List<Measure> MEASURES = Stream.of(Quantity.LOSS, Quantity.DISTRIBUTION, Quantity.FULL_RATE)
            .map(Measure::of)
            .toList();

    private static List<Customer> trace(QueueModel queue, long customers) {
        List<Customer> trace = new ArrayList<>();
        new Kernel().trace(queue, new Run(1, 0, 0, customers), trace::add, trace::add);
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
        Totals expected = station.advance(windows[1]);
        Sample actual = new Kernel().replicate(queue, MEASURES, run);
        Sample wanted = new Tally(queue, expected);

        assertThat(actual.mostPresent()).isEqualTo(wanted.mostPresent());
        Stream.concat(
                        Stream.of(Quantity.LOSS, Quantity.FULL_RATE).map(Measure::of),
                        IntStream.rangeClosed(0, wanted.mostPresent()).mapToObj(Measure::probabilityOf))
                .forEach(measure -> assertThat(actual.ratio(measure)).isEqualTo(wanted.ratio(measure)));
        station.drain();
        assertThat(trace(queue, 3000).equals(List.copyOf(events.values()))).isTrue();
    }

    /** The kernel's own gaps, sizes and service times, one at a time. */
    private static EventStation.Draws replay(QueueModel queue, Run run, long[] windows) {
        Inputs inputs = Inputs.of(queue, run.key(queue), LaneChoice.PLAIN);
        ArrivalBlocks arrivalBlocks = new ArrivalBlocks(queue, inputs);
        Deque<Long> gaps = new ArrayDeque<>();
        Deque<Integer> sizes = new ArrayDeque<>();
        Deque<Long> services = new ArrayDeque<>();
        Sizes drawn = Inputs.of(queue, run.key(queue), LaneChoice.PLAIN).sizes();
        int followers = 0;
        for (long batches : windows) {
            arrivalBlocks.open(batches);
            for (int count = arrivalBlocks.next(); count > 0; count = arrivalBlocks.next()) {
                for (int i = 0; i < count; i++) {
                    services.add(arrivalBlocks.services[i]);
                    if (followers == 0) {
                        followers = drawn.next();
                        gaps.add(arrivalBlocks.gaps[i]);
                        sizes.add(followers);
                    }
                    followers--;
                }
            }
        }
        return new EventStation.Draws(inputs.tick(), gaps::remove, sizes::remove, services::remove);
    }
}
