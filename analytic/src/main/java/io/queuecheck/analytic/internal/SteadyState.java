package io.queuecheck.analytic.internal;

import io.queuecheck.analytic.numerics.Wide;
import io.queuecheck.model.Answer;
import io.queuecheck.model.Measure;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.Solution;
import java.util.function.IntFunction;

/**
 * The few stationary figures from which all stationary measures follow by sums, products and Little's law. Each is
 * computed directly, so that no small probability is found as 1 minus something.
 *
 * @param queue the queue
 * @param probability the share of time with n present
 * @param meanBusy the mean number of busy servers
 * @param meanInQueue the mean number waiting
 * @param arrivals what arriving customers meet
 */
public record SteadyState(
        QueueModel queue, IntFunction<Wide> probability, Wide meanBusy, Wide meanInQueue, Arrivals arrivals)
        implements Solution {

    /**
     * Rates, per unit of time, of what happens to arriving customers.
     *
     * @param admitted the rate of admissions
     * @param delayed the rate of admissions that must wait
     * @param refused the rate of refusals
     * @param filling the rate of entries into the full state
     */
    public record Arrivals(Wide admitted, Wide delayed, Wide refused, Wide filling) {
        /** For an unbounded queue, in which the given share of customers wait. */
        public static Arrivals allAdmitted(QueueModel queue, Wide waiting) {
            Wide rate = Wide.of(queue.offeredRate());
            return new Arrivals(rate, rate.times(waiting), Wide.ZERO, Wide.ZERO);
        }

        /** The same rates in another unit. */
        public Arrivals times(Wide factor) {
            return new Arrivals(
                    admitted.times(factor), delayed.times(factor), refused.times(factor), filling.times(factor));
        }
    }

    /** The steady state from weights that are proportional to it and sum to {@code total}. */
    public SteadyState over(Wide total) {
        return new SteadyState(
                queue,
                n -> probability.apply(n).over(total),
                meanBusy.over(total),
                meanInQueue.over(total),
                arrivals.times(Wide.ONE.over(total)));
    }

    /** The share of arrivals who are admitted. */
    public double admitted() {
        return arrivals.admitted.over(queue.offeredRate()).toDouble();
    }

    @Override
    public Answer answer(Measure measure) {
        Wide value = switch (measure.quantity()) {
            case LOSS -> arrivals.refused.over(queue.offeredRate());
            case P_FULL -> probability.apply(queue.capacity());
            case P_EMPTY -> probability.apply(0);
            case P -> probability.apply(measure.level());
            case MEAN_IN_SYSTEM -> meanBusy.plus(meanInQueue);
            case MEAN_IN_QUEUE -> meanInQueue;
            case UTILIZATION -> meanBusy.over(queue.servers());
            case THROUGHPUT -> arrivals.admitted;
            case FULL_RATE -> arrivals.filling;
            case MEAN_WAIT -> meanInQueue.over(arrivals.admitted);
            case MEAN_SOJOURN -> meanBusy.plus(meanInQueue).over(arrivals.admitted);
            case P_WAIT -> arrivals.delayed.over(arrivals.admitted);
            default -> throw new IllegalArgumentException(measure + " is not a stationary value");
        };
        double rounded = value.toDouble();
        return measure.quantity().isProbability() && rounded > 1 && rounded < 1 + 1e-9 ? Answer.of(1) : value.answer();
    }
}
