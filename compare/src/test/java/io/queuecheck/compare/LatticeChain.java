package io.queuecheck.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The exact solution of a small queue whose times are whole numbers, as a Markov chain at arrivals. Its state is the
 * sorted times until each customer present departs. It shares no code with the engines, and uses no fractions of time.
 */
record LatticeChain(int[] gaps, int[] services, int[] batches, int servers, int capacity, boolean whole) {
    private static final double NEGLIGIBLE = 1e-13;

    /** What can follow from one batch: the state just after it, its customers' waits, and how many were refused. */
    private record Admitted(List<Integer> departures, List<Integer> waits, int refused, double chance) {}

    private List<Admitted> admit(List<Integer> state) {
        List<Admitted> all = new ArrayList<>();
        for (int size : batches) {
            int room = capacity - state.size();
            int taken = size <= room ? size : whole ? 0 : room;
            List<Admitted> ways = List.of(new Admitted(state, List.of(), size - taken, 1.0 / batches.length));
            for (int i = 0; i < taken; i++) {
                ways = ways.stream()
                        .flatMap(way -> Arrays.stream(services).mapToObj(service -> join(way, service)))
                        .toList();
            }
            all.addAll(ways);
        }
        return all;
    }

    private Admitted join(Admitted way, int service) {
        int ahead = way.departures.size();
        int wait = ahead < servers ? 0 : way.departures.get(ahead - servers);
        return new Admitted(
                Stream.concat(way.departures.stream(), Stream.of(wait + service))
                        .sorted()
                        .toList(),
                Stream.concat(way.waits.stream(), Stream.of(wait)).toList(),
                way.refused,
                way.chance / services.length);
    }

    /** Whoever departs at the very time has gone. */
    private static List<Integer> after(List<Integer> departures, int time) {
        return departures.stream()
                .filter(left -> left > time)
                .map(left -> left - time)
                .toList();
    }

    private Map<List<Integer>, Double> successors(List<Integer> state) {
        Map<List<Integer>, Double> next = new HashMap<>();
        for (Admitted way : admit(state)) {
            Arrays.stream(gaps)
                    .forEach(gap -> next.merge(after(way.departures, gap), way.chance / gaps.length, Double::sum));
        }
        return next;
    }

    /** The long run from an empty start. The chain stays put half the time, so that a periodic one converges too. */
    Stationary stationary() {
        Map<List<Integer>, Map<List<Integer>, Double>> moves = new HashMap<>();
        Map<List<Integer>, Double> now = Map.of(List.of(), 1.0);
        for (double change = 1; change > NEGLIGIBLE; ) {
            Map<List<Integer>, Double> before = now;
            Map<List<Integer>, Double> next = new HashMap<>();
            before.forEach((state, mass) -> {
                next.merge(state, mass / 2, Double::sum);
                moves.computeIfAbsent(state, this::successors)
                        .forEach((to, chance) -> next.merge(to, mass * chance / 2, Double::sum));
            });
            change = next.entrySet().stream()
                    .mapToDouble(each -> Math.abs(each.getValue() - before.getOrDefault(each.getKey(), 0.0)))
                    .sum();
            now = next;
        }
        List<Admitted> ways = new ArrayList<>();
        now.forEach((state, mass) -> admit(state)
                .forEach(way -> ways.add(new Admitted(way.departures, way.waits, way.refused, mass * way.chance))));
        return new Stationary(this, ways);
    }

    /** The long-run measures. */
    record Stationary(LatticeChain chain, List<Admitted> ways) {
        private double mean(ToDoubleFunction<Admitted> value) {
            return ways.stream()
                    .mapToDouble(way -> way.chance * value.applyAsDouble(way))
                    .sum();
        }

        double loss() {
            return mean(Admitted::refused) / mean(way -> way.refused + way.waits.size());
        }

        double overCustomers(IntToDoubleFunction ofWait) {
            return mean(way -> way.waits.stream()
                            .mapToDouble(ofWait::applyAsDouble)
                            .sum())
                    / mean(way -> way.waits.size());
        }

        double overTime(IntToDoubleFunction ofNumberPresent) {
            return mean(way -> Arrays.stream(chain.gaps)
                            .flatMap(gap -> IntStream.range(0, gap))
                            .mapToDouble(time -> ofNumberPresent.applyAsDouble(
                                    after(way.departures, time).size()))
                            .sum())
                    / Arrays.stream(chain.gaps).sum();
        }
    }

    /**
     * From an empty start, the chance that so many are present at the time. With {@code unrefused}, also that no one
     * was refused by then.
     */
    double chanceAt(int time, IntPredicate present, boolean unrefused) {
        record Moment(int time, List<Integer> departures) {}
        double found = 0;
        Map<Moment, Double> open = Map.of(new Moment(0, List.of()), 1.0);
        while (!open.isEmpty()) {
            Map<Moment, Double> next = new HashMap<>();
            for (Map.Entry<Moment, Double> each : open.entrySet()) {
                Moment last = each.getKey();
                double mass = each.getValue() / gaps.length;
                for (int gap : gaps) {
                    if (last.time + gap > time) {
                        found += present.test(
                                        after(last.departures, time - last.time).size())
                                ? mass
                                : 0;
                    } else if (mass > NEGLIGIBLE) {
                        admit(after(last.departures, gap)).stream()
                                .filter(way -> !unrefused || way.refused == 0)
                                .forEach(way -> next.merge(
                                        new Moment(last.time + gap, way.departures), mass * way.chance, Double::sum));
                    }
                }
            }
            open = next;
        }
        return found;
    }
}
