package io.queuecheck.compare.sizing;

import io.queuecheck.model.Admission;
import io.queuecheck.model.Deterministic;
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
}
