package io.queuecheck.analytic.kimura;

import static java.lang.StrictMath.expm1;

import io.queuecheck.analytic.internal.SteadyState;
import io.queuecheck.analytic.internal.SteadyState.Arrivals;
import io.queuecheck.analytic.numerics.GeometricRun;
import io.queuecheck.analytic.numerics.Phi;
import io.queuecheck.analytic.numerics.Wide;
import io.queuecheck.model.Answer;
import io.queuecheck.model.Measure;
import io.queuecheck.model.QueueModel;
import java.util.function.IntFunction;

/**
 * The stationary results of Kimura, Ohno and Mine (1979, II). Each state is weighted by the mean time spent in it
 * between two entries into the full state, so the total is 1/K.
 */
final class KimuraSteadyState {
    private final QueueModel queue;
    private final Diffusion diffusion;
    private final double theta;
    private final int capacity;
    private final Wide blocked;

    KimuraSteadyState(QueueModel queue, Diffusion diffusion, BlockedPeriod period) {
        this.queue = queue;
        this.diffusion = diffusion;
        theta = diffusion.theta();
        capacity = queue.capacity();
        blocked = Wide.of(period.mean(queue.service()));
    }

    /** Equations 2.5, 2.6 and 2.11, which is all that the elementary return gives. P_N serves as loss and p_full. */
    Answer fullState(Measure measure) {
        Wide open = diffusion.mean(capacity - 1, capacity);
        Wide part = switch (measure.quantity()) {
            case FULL_RATE -> Wide.ONE;
            case THROUGHPUT -> open.times(queue.lambda());
            default -> blocked;
        };
        return part.over(open.plus(blocked)).answer();
    }

    /** Equations 3.22, 3.23 and 3.25 to 3.27; for the shifted barrier, 4.5 to 4.8. */
    SteadyState discrete() {
        if (!queue.isBounded()) {
            return limit();
        }
        Wide last = diffusion.mean(0, 1);
        Wide empty = capacity == 1 ? last : cell(0);
        Wide heaviest = theta > 0 ? cell(capacity - 2) : empty.times(Wide.exp(theta));
        GeometricRun inner = new GeometricRun(heaviest, theta, Math.max(0, capacity - 2));
        Wide partlyFilled = capacity == 1 ? Wide.ZERO : inner.sum().plus(last);
        Wide inQueue =
                inner.moment(0).plus(last.times(Math.max(0, capacity - 2))).plus(blocked.times(capacity - 1));
        Wide open = empty.plus(partlyFilled);
        IntFunction<Wide> weights = n -> {
            if (n >= capacity - 1) {
                return n == capacity ? blocked : last;
            }
            return n == 0 ? empty : inner.term(n - 1);
        };
        double lambda = queue.lambda();
        Arrivals arrivals =
                new Arrivals(open.times(lambda), partlyFilled.times(lambda), blocked.times(lambda), Wide.ONE);
        return new SteadyState(queue, weights, partlyFilled.plus(blocked), inQueue, arrivals).over(open.plus(blocked));
    }

    private Wide cell(int k) {
        // (e^θ − 1)²/θ² with its growth moved into the exponent, where it cancels on paper.
        Wide shape = Phi.of(1, -Math.abs(theta));
        double distance = capacity + diffusion.shift() - k - (theta > 0 ? 2 : 0);
        return shape.times(shape).times(Wide.exp(-theta * distance)).times(2 / diffusion.infinitesimalVariance());
    }

    /** Equation 3.24: Kobayashi's geometric distribution, the limit of a large capacity. */
    private SteadyState limit() {
        GeometricRun all = new GeometricRun(Wide.of(-expm1(theta)), theta, Double.POSITIVE_INFINITY);
        Wide busy = Wide.exp(theta);
        return new SteadyState(queue, all::term, busy, all.moment(0).times(busy), Arrivals.allAdmitted(queue, busy));
    }

    /** L_c, equation 3.29: the mean of the density 3.17, from its two pieces either side of N − 1. */
    Wide continuousMean() {
        if (!queue.isBounded()) {
            return Wide.of(-1 / theta);
        }
        double scale = 2 / diffusion.infinitesimalVariance();
        double knee = capacity - 1;
        Wide body = Phi.of(1, -theta).times(Phi.of(1, -theta * knee)).times(scale * knee);
        Wide last = Phi.of(2, -theta).times(scale);
        Wide moment = body.times(knee * Phi.tiltedMean(-theta * knee))
                .plus(last.times(knee))
                .plus(Phi.of(3, -theta).times(scale))
                .plus(blocked.times(capacity));
        return moment.over(body.plus(last).plus(blocked));
    }

    /** Equation 3.17, at an x up to the full level. */
    Wide density(double x) {
        if (!queue.isBounded()) {
            return Wide.exp(theta * x).times(-theta);
        }
        double top = capacity + diffusion.shift();
        double knee = Math.max(x, top - 1);
        return Phi.of(1, -theta * (top - knee))
                .times(Wide.exp(-theta * (knee - x)))
                .times(2 * (top - knee) / diffusion.infinitesimalVariance())
                .over(diffusion.mean(capacity - 1, capacity).plus(blocked));
    }
}
