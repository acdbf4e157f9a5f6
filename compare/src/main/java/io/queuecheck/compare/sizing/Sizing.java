package io.queuecheck.compare.sizing;

import io.queuecheck.analytic.AnalyticMethods;
import io.queuecheck.analytic.internal.times.Delays;
import io.queuecheck.compare.Case;
import io.queuecheck.compare.Catalog;
import io.queuecheck.compare.Evaluation;
import io.queuecheck.compare.Row;
import io.queuecheck.compare.estimate.Replicator;
import io.queuecheck.model.Decimals;
import io.queuecheck.model.Feature;
import io.queuecheck.model.Kind;
import io.queuecheck.model.Log;
import io.queuecheck.model.Patience;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.UnlimitedServers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Sizes a queue by the best reference there is: by bisection where the measure moves one way, and else value by value.
 */
public final class Sizing {

    private static final int STEPS_WITHOUT_GAIN = 4;
    private static final double MIN_BOUND = 1e-300;

    /** So many exact values are tried in turn for a measure that is not monotone. */
    private static final int SCAN_BUDGET = 1024;

    /** What a simulated value counts as in that budget. */
    private static final int COST_OF_SIMULATING = 16;

    /** A replay of so many rows counts as one exact value. */
    private static final int ROWS_IN_A_UNIT_OF_COST = 1_000_000;

    private final Case base;
    private final Knob knob;
    private final Target target;
    private final Catalog catalog;
    private final Optional<Log> log;

    /** Whether each value takes one replay of a log, with nothing random in it. */
    private final boolean replayedOnce;

    private final int least;
    private final boolean monotone;
    private final TreeMap<Integer, Advice.Probe> probes = new TreeMap<>();

    /** Every value up to this one is tried in turn. */
    private int scanned;

    private Sizing(Case base, Knob knob, Target target, Catalog catalog) {
        this.base = base;
        this.knob = knob;
        this.target = target;
        this.catalog = catalog;
        log = base.system().feature(Log.class);
        replayedOnce = log.filter(each -> !each.isRandomIn(base.system())).isPresent();
        // A replay, patience or a population may make do with fewer servers than the load.
        least = base.features().stream().anyMatch(Feature::ensuresSteadyState) && knob != Knob.CAPACITY
                ? 1
                : knob.least(base.queue(), target.measure());
        Quantity quantity = target.measure().quantity();
        monotone = replayedOnce
                ? Monotonicity.holdsOnOnePath(base.system(), knob, quantity)
                : Monotonicity.holds(base.system(), knob, quantity);
        scanned = least;
    }

    /**
     * Sizes the case's queue, with its simulation settings.
     *
     * @param base the case; its measures and methods are not used
     * @param knob what to vary
     * @param target the bound to meet
     * @param catalog the methods that may be named
     * @throws IllegalArgumentException if the case has unlimited servers
     */
    public static Advice of(Case base, Knob knob, Target target, Catalog catalog) {
        return answer(base, knob, target, catalog).advice();
    }

    /**
     * As {@link #of}, with the whole queue and how thorough the search was.
     *
     * @param base the case; its measures and methods are not used
     * @param knob what to vary
     * @param target the bound to meet
     * @param catalog the methods that may be named
     * @throws IllegalArgumentException if the case has unlimited servers
     */
    public static SizedQueue answer(Case base, Knob knob, Target target, Catalog catalog) {
        if (base.system().feature(UnlimitedServers.class).isPresent()) {
            throw new IllegalArgumentException("a queue with unlimited servers cannot be sized");
        }
        return base.system().feature(Log.class).isPresent()
                ? new LogSizing(base, knob, target, catalog).answer()
                : byReference(base, knob, target, catalog);
    }

    /** The search itself. For a log it asks no approximation. */
    static SizedQueue byReference(Case base, Knob knob, Target target, Catalog catalog) {
        Sizing sizing = new Sizing(base, knob, target, catalog);
        Optional<String> impossible = sizing.impossibility();
        if (impossible.isPresent()) {
            return sizing.sized(new Advice(OptionalInt.empty(), List.of(), impossible.get(), List.of()), true);
        }
        Advice advice = sizing.advise();
        if (sizing.monotone || advice.value().orElse(knob.most(base.queue())) <= sizing.scanned + 1L) {
            return sizing.sized(advice, true);
        }
        String remark = advice.remark() + ". The measure may rise and fall as " + knob + " grows, and above "
                + sizing.scanned + " not every value was tried";
        return sizing.sized(new Advice(advice.value(), advice.probes(), remark, advice.approximations()), false);
    }

    private SizedQueue sized(Advice advice, boolean exhaustive) {
        return new SizedQueue(
                base,
                knob,
                target,
                advice,
                exhaustive,
                List.of(),
                base.caveat().isEmpty() ? List.of() : List.of(base.caveat()));
    }

    private Advice advise() {
        // Approximations tell a bisection where to start. A scan tells them how far to go.
        List<Advice.Opinion> guesses = monotone ? opinions() : List.of();
        Supplier<List<Advice.Opinion>> opinions = () -> monotone ? guesses : opinions();
        OptionalInt found;
        try {
            if (!monotone) {
                scan();
            }
            found = search(guess(guesses), value -> probe(value).meets());
        } catch (Unanswered reason) {
            return new Advice(
                    OptionalInt.empty(),
                    probes.isEmpty() ? List.of() : List.of(probes.lastEntry().getValue()),
                    String.valueOf(reason.getMessage()),
                    opinions.get());
        }
        if (found.isEmpty()) {
            return new Advice(
                    found,
                    List.of(probes.lastEntry().getValue()),
                    "it is missed even with " + knob + " " + probes.lastKey() + ", the most there can be",
                    opinions.get());
        }
        List<Advice.Probe> shown = List.copyOf(probes.subMap(found.getAsInt() - 1, true, found.getAsInt(), true)
                .descendingMap()
                .values());
        return new Advice(
                found,
                shown,
                certainty(
                        monotone
                                ? shown
                                : probes.headMap(found.getAsInt(), true).values()),
                opinions.get());
    }

    private int guess(List<Advice.Opinion> opinions) {
        int[] advised = opinions.stream()
                .flatMapToInt(opinion -> opinion.value().stream())
                .sorted()
                .toArray();
        return opinions.stream()
                .filter(opinion -> opinion.method().equals("phase-fit"))
                .flatMapToInt(opinion -> opinion.value().stream())
                .findFirst()
                .orElse(advised.length == 0 ? least : advised[advised.length / 2]);
    }

    /** Tries each value in turn, until one meets the target or the budget is spent. */
    private void scan() {
        int spent = 0;
        while (!probe(scanned).meets() && scanned < knob.most(base.queue()) && spent < SCAN_BUDGET) {
            int usual = probe(scanned++).row().kind() == Kind.EXACT ? 1 : COST_OF_SIMULATING;
            spent += replayedOnce ? Math.max(1, log.orElseThrow().traffic().size() / ROWS_IN_A_UNIT_OF_COST) : usual;
        }
    }

    /** The least value goes first, since a measure such as the wait may get worse as the capacity grows. */
    private OptionalInt search(int guess, IntPredicate meets) {
        OptionalInt early = IntStream.rangeClosed(least, scanned).filter(meets).findFirst();
        return early.isPresent() ? early : Search.first(scanned, knob.most(base.queue()), guess, meets);
    }

    private Optional<String> impossibility() {
        QueueModel queue = base.queue();
        Quantity quantity = target.measure().quantity();
        double floor = Math.max(0, 1 - 1 / queue.rho());
        if (least > knob.most(queue)) {
            return Optional.of("the measure starts with more customers than fit");
        }
        if (log.isPresent() && !quantity.isStationary()) {
            return Optional.of("a replay gives no measure that has a start");
        }
        if (!replayedOnce && target.atMost() && target.bound() < MIN_BOUND && quantity != Quantity.WAIT_QUANTILE) {
            return Optional.of(
                    "a value below " + Decimals.text(MIN_BOUND) + " cannot be told from 0. Give a larger bound");
        }
        if (knob == Knob.CAPACITY
                && quantity == Quantity.LOSS
                && target.atMost()
                && floor > 0
                && base.features().stream().noneMatch(Feature::ensuresSteadyState)
                && !queue.isDeterministic()
                && target.bound() <= floor * (1 + 1e-12)) {
            return Optional.of("at rho " + Decimals.text(queue.rho(), 9)
                    + " the servers cannot keep up, so the loss stays above 1 - 1/rho = " + Decimals.text(floor, 6)
                    + " at any capacity. Add servers, or make them faster");
        }
        if (knob != Knob.CAPACITY
                && quantity == Quantity.MEAN_SOJOURN
                && base.system().feature(Patience.class).isEmpty()
                && (log.isEmpty() || !queue.isBounded())
                && target.atMost()
                && !target.isMetBy(queue.service().mean())) {
            return Optional.of("the service alone takes "
                    + Decimals.text(queue.service().mean(), 6) + " on average, however many servers there are");
        }
        if (knob != Knob.CAPACITY
                && quantity.isSojournDistribution()
                && log.isEmpty()
                && target.atMost() == quantity.isQuantile()) {
            double alone =
                    Delays.ofService(queue.service()).answer(target.measure()).value();
            if (!target.isMetBy(alone)) {
                return Optional.of(
                        "the service alone gives " + Decimals.text(alone, 6) + ", however many servers there are");
            }
        }
        return Optional.empty();
    }

    private String certainty(Collection<Advice.Probe> shown) {
        if (shown.stream().allMatch(probe -> probe.row().kind() == Kind.EXACT)) {
            return "by exact solution";
        }
        if (replayedOnce) {
            return "for this log, by replay";
        }
        String confidence = (log.isPresent() ? "for this log's arrivals, by replay" : "by simulation") + ", with "
                + Decimals.text(100 * base.simulation().confidence(), 8) + "% confidence";
        return shown.stream().allMatch(Advice.Probe::decided)
                ? confidence
                : confidence + ". " + (monotone ? "One step below" : "A smaller value")
                        + " could not be decided within max_customers, and may be enough";
    }

    private Case at(int value, String method) {
        QueueModel queue = knob.set(base.queue(), value);
        return new Case(
                base.key(),
                queue,
                List.of(target.measure()),
                List.of(method),
                base.tolerance(),
                base.simulation(),
                base.own(),
                base.features(),
                base.estimator());
    }

    private List<Row> rows(Case study) {
        return Evaluation.of(study, catalog, Replicator.local(), 1).rows();
    }

    private List<Advice.Opinion> opinions() {
        List<Advice.Opinion> opinions = new ArrayList<>();
        Set<String> modelling = AnalyticMethods.all().stream()
                .filter(method -> method.models(base.system()))
                .map(method -> method.info().name())
                .collect(Collectors.toSet());
        if (log.isEmpty() && !base.features().isEmpty() && target.measure().quantity() != Quantity.P_ABANDON) {
            Case plain = new Case(
                    base.key(),
                    base.queue(),
                    base.measures(),
                    base.methods(),
                    base.tolerance(),
                    base.simulation(),
                    List.of(),
                    List.of(),
                    base.estimator());
            opinions.add(new Advice.Opinion(
                    Catalog.PLAIN_QUEUE, of(plain, knob, target, catalog).value()));
        }
        for (Row row : log.isEmpty() ? rows(at(least, Catalog.APPROXIMATIONS)) : List.<Row>of()) {
            if (row.value() != null && (base.features().isEmpty() || modelling.contains(row.method()))) {
                try {
                    opinions.add(new Advice.Opinion(
                            row.method(),
                            search(
                                    least,
                                    value -> target.isMetBy(valueOf(
                                            rows(at(value, row.method())).get(0))))));
                } catch (Unanswered beyond) {
                    // It covers only some of the values, as a single-server formula does, and so has no advice.
                }
            }
        }
        return opinions;
    }

    private static double valueOf(Row row) {
        Double value = row.value();
        if (value == null) {
            throw new Unanswered(row.note());
        }
        return value;
    }

    private Advice.Probe probe(int value) {
        if (!probes.containsKey(value)) {
            requireGain(value);
            probes.put(
                    value, new Prober(at(value, Catalog.REFERENCE), knob + " " + value, target, catalog).probe(value));
        }
        return Objects.requireNonNull(probes.get(value));
    }

    /** Gives up when values that grow by leaps have stopped bringing the measure nearer. */
    private void requireGain(int value) {
        List<Advice.Probe> recent = probes.descendingMap().values().stream()
                .limit(STEPS_WITHOUT_GAIN)
                .toList();
        // A log may need as many servers as its largest burst, with no gain before that.
        if ((log.isPresent() && value <= 2L * log.get().traffic().size())
                || recent.size() < STEPS_WITHOUT_GAIN
                || value < recent.get(0).value()
                || recent.get(0).meets()) {
            return;
        }
        Advice.Probe latest = recent.get(0);
        Advice.Probe earliest = recent.get(STEPS_WITHOUT_GAIN - 1);
        double gain = (valueOf(latest.row()) - valueOf(earliest.row())) * (target.atMost() ? -1 : 1);
        double load = base.queue().rho() * base.queue().servers();
        if (latest.value() >= 4 * earliest.value()
                && latest.value() > 2 * load + 100
                && gain <= 1e-9 * valueOf(latest.row())) {
            throw new Unanswered(target.measure() + " came no nearer as " + knob + " grew from " + earliest.value()
                    + " to " + latest.value());
        }
    }
}
