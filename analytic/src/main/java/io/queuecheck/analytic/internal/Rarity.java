package io.queuecheck.analytic.internal;

import static java.lang.StrictMath.sqrt;

import io.queuecheck.model.Measure;
import io.queuecheck.model.QueueModel;

/** How rare an event a value describes. */
public final class Rarity {
    private Rarity() {}

    /** About how likely the event is that the value describes, for each customer. */
    public static double chanceBehind(QueueModel queue, Measure measure, double value) {
        return switch (measure.quantity()) {
            case WAIT_CDF, SOJOURN_CDF, SERVICE_LEVEL, MAX_CDF, BUSY_MAX_CDF -> 1 - value;
            // The 99th percentile counts as a tail, whichever way 1 − q rounds.
            case WAIT_QUANTILE, SOJOURN_QUANTILE -> (1 - measure.fraction()) / 2;
            case FULL_RATE -> value / queue.offeredRate();
            case FULL_COUNT_MEAN, FULL_COUNT_VARIANCE -> value / Math.max(1, measure.time() * queue.offeredRate());
            case OVERFLOW_TIME_MEAN -> 1 / (value * queue.offeredRate());
            case OVERFLOW_TIME_VARIANCE -> 1 / (sqrt(value) * queue.offeredRate());
            case UTILIZATION, P_ABANDON -> 1;
            default -> measure.quantity().isProbability() ? value : 1;
        };
    }
}
