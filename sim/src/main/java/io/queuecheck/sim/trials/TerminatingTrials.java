package io.queuecheck.sim.trials;

import io.queuecheck.model.Feature;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.QueueSystem;
import io.queuecheck.model.internal.Lattice;
import io.queuecheck.sim.BeyondSimulation;
import io.queuecheck.sim.Run;
import io.queuecheck.sim.TrialEngine;
import io.queuecheck.sim.TrialGroup;
import io.queuecheck.sim.internal.DepartureHeap;
import io.queuecheck.sim.variates.Inputs;
import io.queuecheck.sim.variates.LaneChoice;
import io.queuecheck.sim.variates.Streams;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/** Terminating simulation: independent trials from a given start, each until its measure is decided. */
public final class TerminatingTrials {
    private final QueueModel queue;
    private final int servers;
    private final Inputs inputs;
    private final DepartureHeap departures = new DepartureHeap();
    private final long budget;
    private long simulated;
    private double now;
    private int present;
    private int most;
    private long fillings;
    private boolean refused;

    /** When a trial stops: at a time, above a level, at a refusal, or on falling to a level. */
    private record Until(double horizon, int ceiling, boolean refusal, int floor) {}

    private TerminatingTrials(QueueSystem system, long key, long budget) {
        servers = system.servers();
        queue = system.queue();
        this.budget = budget;
        inputs = Inputs.of(queue, system.features(), key, LaneChoice.AUTOMATIC);
    }

    /**
     * Runs a group of trials.
     *
     * @param queue the plain queue
     * @param measure the measure, with its arguments
     * @param trials how many, at least 2
     * @param run its {@code customers} are the group's budget; it has no warm-up
     * @return nothing if the budget ran out, since the trials that did finish are the short ones
     * @throws IllegalArgumentException if the measure has no start, or there are fewer than 2 trials
     */
    public static Optional<TrialGroup> run(QueueModel queue, Measure measure, long trials, Run run) {
        return runOn(QueueSystem.of(queue), measure, trials, run);
    }

    /**
     * The engine for trials of queues with a system's features.
     *
     * @param system a plain queue, or one with correlated arrivals or unlimited servers
     */
    public static TrialEngine forSystem(QueueSystem system) {
        List<Feature> features = system.features();
        return (queue, measure, trials, run) -> runOn(new QueueSystem(queue, features), measure, trials, run);
    }

    private static Optional<TrialGroup> runOn(QueueSystem system, Measure measure, long trials, Run run) {
        if (measure.quantity().isStationary() || trials < 2) {
            throw new IllegalArgumentException("needs a measure with a start, and two trials or more");
        }
        TerminatingTrials station = new TerminatingTrials(
                system,
                Streams.child(run.key(system.queue()), measure.toString().hashCode()),
                run.customers());
        Until until = station.until(measure);
        DoubleSupplier outcome = station.outcome(measure);
        int start = measure.start();
        double sum = 0;
        double mean = 0;
        double squares = 0;
        for (long trial = 1; trial <= trials; trial++) {
            if (!station.follow(start, until)) {
                return Optional.empty();
            }
            double value = outcome.getAsDouble();
            double step = value - mean;
            sum += value;
            mean += step / (double) trial;
            squares += step * (value - mean);
        }
        return Optional.of(new TrialGroup(trials, sum, squares / (double) (trials - 1), station.simulated));
    }

    /**
     * Trials from a start, whose outcome is 1 if they fall to a lower level before anyone is refused.
     *
     * @param queue the plain queue
     * @param start the number present at time 0
     * @param level the number present to fall to, below the start
     * @param trials how many, at least 2
     * @param key the key of the random streams
     */
    public static TrialGroup escapes(QueueModel queue, int start, int level, long trials, long key) {
        TerminatingTrials station = new TerminatingTrials(QueueSystem.of(queue), key, Long.MAX_VALUE);
        Until until = new Until(Double.POSITIVE_INFINITY, Integer.MAX_VALUE, true, level);
        double escaped = 0;
        for (long trial = 0; trial < trials; trial++) {
            escaped += station.follow(start, until) && !station.refused ? 1 : 0;
        }
        return new TrialGroup(
                trials,
                escaped,
                escaped * ((double) trials - escaped) / (double) trials / (double) (trials - 1),
                station.simulated);
    }

    private Until until(Measure measure) {
        Quantity quantity = measure.quantity();
        List<Quantity.Argument> arguments = quantity.arguments();
        return new Until(
                arguments.contains(Quantity.Argument.T)
                        ? measure.time() / inputs.tick() * (1 + Lattice.ROUNDING)
                        : Double.POSITIVE_INFINITY,
                arguments.contains(Quantity.Argument.K) ? measure.level() : Integer.MAX_VALUE,
                quantity.isOverflowTime(),
                quantity.isBusyPeriod() ? 0 : -1);
    }

    private DoubleSupplier outcome(Measure measure) {
        return switch (measure.quantity()) {
            case OVERFLOW_TIME_CDF -> () -> refused ? 1 : 0;
            case MAX_CDF, BUSY_MAX_CDF -> atMost(measure.level());
            case MAX_MEAN -> () -> most;
            case P_AT -> exactly(measure.level());
            case P_FULL_AT -> exactly(queue.capacity());
            case FULL_COUNT_MEAN, FULL_COUNT_VARIANCE -> () -> (double) fillings;
            default -> () -> now * inputs.tick();
        };
    }

    private DoubleSupplier atMost(int level) {
        return () -> most <= level ? 1 : 0;
    }

    private DoubleSupplier exactly(int level) {
        return () -> present == level ? 1 : 0;
    }

    /** Runs one trial, and says whether it finished within the budget. Events at the horizon itself count. */
    private boolean follow(int start, Until until) {
        now = 0;
        present = 0;
        most = 0;
        refused = false;
        departures.clear();
        admit(start);
        fillings = 0;
        simulated += 1 + Math.min(start, servers);
        inputs.gaps().restart();
        double arrival = inputs.gaps().next();
        while (simulated <= budget) {
            while (departures.earliest() <= Math.min(arrival, until.horizon)) {
                depart();
                if (present == until.floor) {
                    return true;
                }
            }
            if (arrival > until.horizon) {
                return true;
            }
            now = arrival;
            arrive(inputs.sizes().next());
            if (most > until.ceiling || (refused && until.refusal)) {
                return true;
            }
            arrival += inputs.gaps().next();
        }
        return false;
    }

    private void depart() {
        now = departures.earliest();
        present--;
        if (present >= servers) {
            departures.replaceEarliest(now + inputs.services().next());
        } else {
            departures.removeEarliest();
        }
    }

    private void arrive(int size) {
        simulated += size;
        int admitted = queue.admission().admitted(size, queue.capacity() - present);
        if (admitted < size && !queue.isBounded()) {
            throw new BeyondSimulation("over 2 billion customers were present at once");
        }
        refused |= admitted < size;
        admit(admitted);
    }

    private void admit(int count) {
        for (int busy = present; busy < Math.min(present + count, servers); busy++) {
            departures.add(now + inputs.services().next());
        }
        present += count;
        most = Math.max(most, present);
        if (count > 0 && present == queue.capacity()) {
            fillings++;
        }
    }
}
