package io.queuecheck.sim.internal.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuecheck.model.Log;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.QueueSystem;
import io.queuecheck.model.Traffic;
import io.queuecheck.model.UnlimitedServers;
import io.queuecheck.sim.Run;
import io.queuecheck.sim.Sample;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Holds the replay to a station that is stepped one unit of time after another. */
class ReplayEngineTest {
    private static final Run RUN = new Run(1, 0, 0, 1);

    /** The plain twin: whole times, an explicit line, and departures before each arrival. */
    private static final class Stepped {
        private final List<Integer> waits = new ArrayList<>();
        private final Map<Integer, Integer> timeWith = new HashMap<>();
        private final Deque<int[]> line = new ArrayDeque<>();
        private final List<Integer> ends = new ArrayList<>();
        private int work;
        private int fillings;
        private int now;

        Stepped(int[] gaps, int[] services, int servers, int capacity) {
            int next = 0;
            for (int due = 0; ; now++) {
                settle(servers);
                for (; next < gaps.length && due == now; due += ++next < gaps.length ? gaps[next] : 0) {
                    if (present() < capacity) {
                        line.add(new int[] {now, services[next]});
                        fillings += present() == capacity ? 1 : 0;
                        settle(servers);
                    }
                }
                if (next == gaps.length && present() == 0) {
                    return;
                }
                timeWith.merge(present(), 1, Integer::sum);
            }
        }

        private int present() {
            return line.size() + ends.size();
        }

        private void settle(int servers) {
            while (ends.removeIf(end -> end <= now) || (ends.size() < servers && !line.isEmpty())) {
                if (!line.isEmpty() && ends.size() < servers) {
                    int[] customer = line.remove();
                    waits.add(now - customer[0]);
                    work += customer[1];
                    ends.add(now + customer[1]);
                }
            }
        }

        double shareOfTime(int present) {
            return (double) timeWith.getOrDefault(present, 0) / now;
        }
    }

    private static double decimal(int count, String unit) {
        return new BigDecimal(unit).multiply(BigDecimal.valueOf(count)).doubleValue();
    }

    @Property(tries = 300, seed = "1")
    void everyMeasureIsThatOfTheSteppedStationInAnyUnit(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 15) int servers,
            @ForAll @IntRange(min = -2, max = 6) int room) {
        Random random = new Random(seed);
        String unit = List.of("1", "0.001", "0.1", "7e-9", "0.3", "3600").get(random.nextInt(6));
        int size = 2 + random.nextInt(random.nextBoolean() ? 30 : 1500);
        int shortest = random.nextInt(2);
        int[] gaps = random.ints(size, 0, 4).toArray();
        int[] services = random.ints(size, shortest, 2 + 3 * servers).toArray();
        gaps[1]++;
        services[0]++;
        int capacity = room < 0 ? QueueModel.UNBOUNDED : servers + room;
        Log log = Log.of("made up", Traffic.of(size, i -> decimal(gaps[i], unit), i -> decimal(services[i], unit)));
        QueueModel queue = log.queue().withServers(servers).withCapacity(capacity);

        Stepped twin = new Stepped(gaps, services, servers, capacity);
        double tick = decimal(1, unit);
        double admitted = twin.waits.size();
        double waiting = twin.waits.stream().mapToInt(wait -> wait).sum();
        Map<Measure, Double> expected = new LinkedHashMap<>();
        expected.put(Measure.of(Quantity.LOSS), 1 - admitted / size);
        expected.put(Measure.of(Quantity.MEAN_WAIT), tick * waiting / admitted);
        expected.put(Measure.of(Quantity.MEAN_SOJOURN), tick * (waiting + twin.work) / admitted);
        expected.put(
                Measure.of(Quantity.P_WAIT),
                twin.waits.stream().filter(wait -> wait > 0).count() / admitted);
        expected.put(
                Measure.of(Quantity.WAIT_CDF).with(Quantity.Argument.T, decimal(3, unit)),
                twin.waits.stream().filter(wait -> wait <= 3).count() / admitted);
        for (int percent : new int[] {7, 50, 99}) {
            expected.put(
                    Measure.of(Quantity.WAIT_QUANTILE).with(Quantity.Argument.Q, percent / 100.0),
                    tick * twin.waits.stream().sorted().toList().get((percent * twin.waits.size() + 99) / 100 - 1));
        }
        expected.put(Measure.of(Quantity.THROUGHPUT), admitted / (tick * twin.now));
        expected.put(Measure.of(Quantity.UTILIZATION), (double) twin.work / servers / twin.now);
        expected.put(Measure.of(Quantity.MEAN_IN_QUEUE), waiting / twin.now);
        expected.put(
                Measure.of(Quantity.MEAN_IN_SYSTEM),
                twin.timeWith.keySet().stream()
                        .mapToDouble(n -> n * twin.shareOfTime(n))
                        .sum());
        expected.put(Measure.of(Quantity.P_EMPTY), twin.shareOfTime(0));
        expected.put(Measure.probabilityOf(servers), twin.shareOfTime(servers));
        expected.put(Measure.of(Quantity.P_FULL), twin.shareOfTime(capacity));
        if (shortest > 0) {
            expected.put(Measure.of(Quantity.FULL_RATE), twin.fillings / (tick * twin.now));
        }

        Sample sample =
                new ReplayEngine(QueueSystem.of(queue, log)).replicate(queue, List.copyOf(expected.keySet()), RUN);
        expected.forEach((measure, value) ->
                assertThat(sample.ratio(measure).value()).as("%s", measure).isCloseTo(value, within(1e-10 * value)));
    }

    @Test
    void aLoadStretchesTheGapsAndNotTheServices() {
        // Gaps of 2 become 1, so with services of 2 the waits are 0, 1, 2, 3.
        Log log = Log.of("made up", Traffic.of(4, i -> 2, i -> 2));
        QueueModel queue = log.queue().withRho(2);
        Measure wait = Measure.of(Quantity.MEAN_WAIT);
        assertThat(new ReplayEngine(QueueSystem.of(queue, log))
                        .replicate(queue, List.of(wait), RUN)
                        .ratio(wait)
                        .value())
                .isEqualTo(1.5);
    }

    @Test
    void nanosecondsTieBesideServicesOfMinutes() {
        // Each customer leaves at the very nanosecond at which the next arrives.
        IntToDoubleFunction time = i -> decimal(1, "100." + (100_000_001 + 7919 * i * i));
        Log log = Log.of("made up", Traffic.of(200, i -> time.applyAsDouble(i - 1), time));
        Measure waited = Measure.of(Quantity.P_WAIT);
        assertThat(new ReplayEngine(QueueSystem.of(log.queue(), log))
                        .replicate(log.queue(), List.of(waited), RUN)
                        .ratio(waited)
                        .value())
                .isZero();
    }

    @Test
    void withUnlimitedServersEveryoneIsServedAtOnce() {
        // Present from 0 to 5, 1 to 6 and 2 to 7.
        Log log = Log.of("made up", Traffic.of(3, i -> 1, i -> 5));
        Measure all = Measure.probabilityOf(3);
        assertThat(new ReplayEngine(QueueSystem.of(log.queue(), log, new UnlimitedServers()))
                        .replicate(log.queue(), List.of(all), RUN)
                        .ratio(all)
                        .value())
                .isCloseTo(3.0 / 7, within(1e-15));
    }
}
