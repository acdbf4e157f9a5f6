package io.queuecheck.compare.sizing;

import io.queuecheck.model.Admission;
import io.queuecheck.model.Deterministic;
import io.queuecheck.model.Log;
import io.queuecheck.model.Patience;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.QueueSystem;
import java.util.EnumSet;
import java.util.Set;

/** Which measures move one way as a capacity or a number of servers grows, so that a search may skip values. */
final class Monotonicity {
    private Monotonicity() {}

    static boolean holds(QueueSystem system, Knob knob, Quantity quantity) {
        QueueModel queue = system.queue();
        if (queue.admission() == Admission.WHOLE
                && !queue.batch().isSingle()
                && (queue.isBounded() || knob == Knob.CAPACITY)) {
            // One more place may admit a large batch that then shuts out many small ones.
            return false;
        }
        if (system.feature(Patience.class).isPresent()
                && Set.of(Quantity.MEAN_SOJOURN, Quantity.MEAN_IN_SYSTEM, Quantity.P_EMPTY)
                        .contains(quantity)) {
            // One who is served in place of giving up may stay longer, or less long.
            return false;
        }
        // With a fixed waiting room, a server also adds a place: the number present may first rise and then fall.
        boolean addsBoth = knob == Knob.SERVERS_WITH_ROOM && queue.isBounded();
        return switch (quantity) {
            case LOSS,
                    P_ABANDON,
                    MEAN_WAIT_SERVED,
                    THROUGHPUT,
                    UTILIZATION,
                    MEAN_IN_QUEUE,
                    MEAN_WAIT,
                    MEAN_SOJOURN,
                    P_WAIT,
                    WAIT_CDF,
                    WAIT_QUANTILE,
                    SOJOURN_CDF,
                    SOJOURN_QUANTILE,
                    OVERFLOW_TIME_MEAN,
                    OVERFLOW_TIME_CDF -> true;
            // More places refuse fewer customers, and make more of them wait too long.
            case SERVICE_LEVEL -> knob != Knob.CAPACITY;
            case P_EMPTY, MEAN_IN_SYSTEM, MAX_CDF, MAX_MEAN, BUSY_PERIOD_MEAN, BUSY_MAX_CDF -> !addsBoth;
            // Poisson arrivals see time averages, so then this is the loss.
            case P_FULL ->
                system.isPlain()
                        && queue.arrival().isExponential()
                        && queue.batch().isSingle();
            default -> false;
        };
    }

    /**
     * The same for one fixed sequence of customers. Where nobody is refused, another server delays no one (Kiefer and
     * Wolfowitz, 1955). Otherwise one more place may admit a long job that shuts out several short ones or makes them
     * give up, unless all are equally long.
     */
    static boolean holdsOnOnePath(QueueSystem system, Knob knob, Quantity quantity) {
        QueueModel queue = system.queue();
        if (system.feature(Patience.class).isPresent()) {
            return false;
        }
        if (knob == Knob.CAPACITY || queue.isBounded()) {
            return quantity == Quantity.LOSS && queue.service() instanceof Deterministic;
        }
        return EnumSet.of(
                                Quantity.LOSS,
                                Quantity.MEAN_WAIT,
                                Quantity.MEAN_WAIT_SERVED,
                                Quantity.MEAN_SOJOURN,
                                Quantity.P_WAIT,
                                Quantity.UTILIZATION,
                                Quantity.THROUGHPUT)
                        .contains(quantity)
                || quantity.isDelayDistribution();
    }

    /**
     * Whether the quantity rises with the load, as opposed to falling.
     *
     * @throws IllegalArgumentException if it does both
     */
    static boolean risesWithLoad(Quantity quantity) {
        return switch (quantity) {
            case LOSS, P_FULL, P_WAIT, P_ABANDON, UTILIZATION, THROUGHPUT, MEAN_IN_SYSTEM, MEAN_IN_QUEUE -> true;
            case MEAN_WAIT, MEAN_WAIT_SERVED, MEAN_SOJOURN, WAIT_QUANTILE, SOJOURN_QUANTILE -> true;
            case OVERFLOW_TIME_CDF, MAX_MEAN, P_FULL_AT, BUSY_PERIOD_MEAN -> true;
            case P_EMPTY, WAIT_CDF, SOJOURN_CDF, SERVICE_LEVEL, OVERFLOW_TIME_MEAN, MAX_CDF, BUSY_MAX_CDF -> false;
            default ->
                throw new IllegalArgumentException(quantity
                        + " may rise and fall as the load grows, so it sets no most load. Sweep rho with solve");
        };
    }

    /**
     * Whether that direction is kept throughout. It need not be on one path with refusals or giving up, where the clock
     * decides who fits, nor where constant gaps fall in and out of step with other constant times.
     */
    static boolean holdsForLoad(QueueSystem system, Quantity quantity) {
        QueueModel queue = system.queue();
        boolean impatient = system.feature(Patience.class).isPresent();
        boolean inStep = system.feature(Log.class).isPresent()
                || (queue.arrival().scv() == 0 && queue.service().scv() == 0);
        if (impatient && quantity == Quantity.MEAN_SOJOURN) {
            return false;
        }
        return !queue.refusesWholeBatches() && !(inStep && (queue.isBounded() || impatient));
    }
}
