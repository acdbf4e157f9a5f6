package io.queuecheck.compare.sizing;

import io.queuecheck.model.Kind;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueSystem;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;

/**
 * Finds the smallest capacity or number of servers at which the reference meets one target: by bisection where the
 * measure moves one way, and else value by value.
 */
final class CountSearch {

    /** So many exact values are tried in turn for a measure that is not monotone. */
    private static final int SCAN_BUDGET = 1024;

    /** What a simulated value counts as in that budget. */
    private static final int COST_OF_SIMULATING = 16;

    /** A replay of so many rows counts as one exact value. */
    private static final int ROWS_IN_A_UNIT_OF_COST = 1_000_000;

    private final Question question;
    private final Target target;
    private final int least;
    private final int most;
    private final boolean monotone;
    private final TreeMap<Integer, Recommendation.Probe> probes = new TreeMap<>();

    /** Every value up to this one is tried in turn. */
    private int scanned;

    private int spent;
    private OptionalInt bisectedFrom = OptionalInt.empty();

    CountSearch(Question question, Target target) {
        this.question = question;
        this.target = target;
        least = question.least(target);
        most = question.knob().most(question.base().queue());
        QueueSystem system = question.base().system();
        Quantity quantity = target.measure().quantity();
        monotone = question.isReplayedOnce()
                ? Monotonicity.holdsOnOnePath(system, question.knob(), quantity)
                : Monotonicity.holds(system, question.knob(), quantity);
        scanned = least;
    }

    Target target() {
        return target;
    }

    boolean isMonotone() {
        return monotone;
    }

    int scanned() {
        return scanned;
    }

    /** Where a scan ran out of budget, if it did. */
    OptionalInt bisectedFrom() {
        return bisectedFrom;
    }

    /** All that has been tried, by size. */
    NavigableMap<Integer, Recommendation.Probe> probes() {
        return probes;
    }

    /**
     * The first value from the start on that meets the target.
     *
     * @throws Unanswered if nothing can tell
     */
    OptionalInt from(int start, int guess) {
        int first = Math.max(start, least);
        scanned = Math.max(scanned, first);
        if (monotone && !probe(first).meets() && probe(first).decided() && isMetBelow(first)) {
            return OptionalInt.empty();
        }
        if (!monotone && !probe(first).meets()) {
            scan();
        }
        return Search.firstAfterScan(
                first, scanned, most, guess, value -> probe(value).meets());
    }

    /** Whether some smaller value has met the target. */
    boolean isMetBelow(int value) {
        return probes.headMap(value).values().stream().anyMatch(Recommendation.Probe::meets);
    }

    /** Tries each value in turn, until one meets the target or the budget is spent. */
    private void scan() {
        while (!probe(scanned).meets() && scanned < most && spent < SCAN_BUDGET) {
            int usual = probe(scanned++).row().kind() == Kind.EXACT ? 1 : COST_OF_SIMULATING;
            spent += question.isReplayedOnce()
                    ? Math.max(1, question.log().orElseThrow().traffic().size() / ROWS_IN_A_UNIT_OF_COST)
                    : usual;
        }
        if (!probe(scanned).meets() && bisectedFrom.isEmpty()) {
            bisectedFrom = OptionalInt.of(scanned);
        }
    }

    /** The reference at a value, if the queue has the measure there and anything can tell it. */
    Optional<Recommendation.Probe> tryProbe(int value) {
        try {
            return value < least ? Optional.empty() : Optional.of(probe(value));
        } catch (Unanswered unknown) {
            return Optional.empty();
        }
    }

    private Recommendation.Probe probe(int value) {
        if (!probes.containsKey(value)) {
            Plateau.before(value, probes, question, target).ifPresent(reason -> {
                throw new Unanswered(reason);
            });
            probes.put(value, question.probe(value, target));
        }
        return Objects.requireNonNull(probes.get(value));
    }
}
