package io.queuecheck.compare.estimate;

import io.queuecheck.model.Decimals;
import io.queuecheck.model.Evident;
import io.queuecheck.model.Measure;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.internal.NoWaiting;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What simulation found for one measure.
 *
 * @param estimate the estimate, unless there is none
 * @param trust how far its interval can be believed
 * @param note a remark, or the reason for no estimate; it starts with "warning: " if the user should be told at once
 */
public record Finding(Optional<Estimate> estimate, Trust trust, String note) {

    /** How far an interval can be believed. */
    public enum Trust {
        /** As far as its confidence says. */
        SOUND,
        /** It is shown, but the run was too short to rely on. */
        DOUBTFUL,
        /** There is none: the estimator has no finite variance. */
        NO_INTERVAL
    }

    /** No estimate, for the reason given. */
    public static Finding none(String reason) {
        return new Finding(Optional.empty(), Trust.NO_INTERVAL, reason);
    }

    static Finding certain(double value, String note) {
        return new Finding(Optional.of(new Estimate.Certain(value)), Trust.SOUND, note);
    }

    /** The finding for a measure whose value follows from its definition, or is known to be infinite. */
    static Optional<Finding> withoutSimulating(QueueModel queue, Measure measure) {
        OptionalDouble evident = Evident.value(queue, measure);
        if (evident.isPresent()) {
            return Optional.of(certain(evident.getAsDouble(), "by definition"));
        }
        OptionalDouble unhindered = NoWaiting.value(queue, measure);
        if (unhindered.isPresent()) {
            return Optional.of(certain(unhindered.getAsDouble(), NoWaiting.REASON));
        }
        return Tails.momentsOf(queue, measure) <= 1
                ? Optional.of(certain(
                        Double.POSITIVE_INFINITY,
                        "warning: the true value is infinite with so heavy a tail, and no run would show it"))
                : Optional.empty();
    }

    /** The finding at the end of a run, with what must be said of it. */
    static Finding of(Estimate estimate, QueueModel queue, Measure measure, String shortfall) {
        if (Tails.momentsOf(queue, measure) <= 2) {
            return new Finding(
                    Optional.of(estimate),
                    Trust.NO_INTERVAL,
                    "warning: with so heavy a tail the estimate has infinite variance."
                            + " It has no interval, and may be far off");
        }
        return new Finding(Optional.of(estimate), Trust.SOUND, shortfall);
    }

    /** What a run must say if it saw nothing, or ended short of its target. */
    static String shortfall(Estimate estimate, double precision, double target, double alpha, String why) {
        if (estimate.value() == 0 && estimate.interval(alpha).high() > 0) {
            return "none seen; the interval is an upper bound";
        }
        return precision <= target
                ? ""
                : why + " at +/-" + percent(precision) + ", short of the " + percent(target) + " asked for";
    }

    private static String percent(double share) {
        return Decimals.text(100 * share, 2) + "%";
    }
}
