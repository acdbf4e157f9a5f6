package io.queuecheck.analytic.kimura;

import io.queuecheck.model.Answer;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import org.apache.commons.numbers.complex.Complex;

/**
 * The density of the diffusion that stands for the number present in GI/G/1/N: Kimura, Ohno and Mine (1979, II),
 * section 3. The level x is measured from the barrier, so the full level is N + Δ for the shifted one. The chance of
 * being full is an atom beside the density. It belongs to one thread.
 */
public final class KimuraDensity {
    private final QueueModel queue;
    private final Diffusion diffusion;
    private final KimuraSteadyState steady;
    private final KimuraTransient atTimes;

    private KimuraDensity(QueueModel queue, Boundary boundary, BlockedPeriod period) {
        if (boundary == Boundary.RETURN) {
            throw new IllegalArgumentException("the paper gives no density for the elementary return");
        }
        this.queue = queue;
        diffusion = Diffusion.of(queue, boundary);
        steady = new KimuraSteadyState(queue, diffusion, period);
        atTimes = new KimuraTransient(queue, diffusion, period);
    }

    /**
     * The density where a stay in the full state lasts one service time.
     *
     * @param queue one server, single arrivals, and variances that are finite and not both 0
     * @param boundary reflecting or shifted
     * @throws IllegalArgumentException for any other queue or boundary
     */
    public static KimuraDensity of(QueueModel queue, Boundary boundary) {
        return new KimuraDensity(queue, boundary, BlockedPeriod.SERVICE);
    }

    /**
     * The same where that stay lasts a residual service time.
     *
     * @param queue as for {@link #of}
     * @param boundary as for {@link #of}
     * @throws IllegalArgumentException for any other queue or boundary
     */
    public static KimuraDensity ofResidual(QueueModel queue, Boundary boundary) {
        return new KimuraDensity(queue, boundary, BlockedPeriod.RESIDUAL);
    }

    /** The level at which the system is full; infinite without a capacity. */
    public double fullLevel() {
        return queue.isBounded() ? queue.capacity() + diffusion.shift() : Double.POSITIVE_INFINITY;
    }

    /**
     * Equation 3.17: the stationary density.
     *
     * @param x the level
     */
    public Answer stationary(double x) {
        return Measure.of(Quantity.P_EMPTY)
                .objection(queue)
                .<Answer>map(Answer.NotApplicable::new)
                .orElseGet(() -> isOutside(x) ? Answer.of(0) : steady.density(x).answer());
    }

    /**
     * Equations 3.5 and 3.14, inverted: the density at a time.
     *
     * @param x the level
     * @param start the number present at time 0
     * @param time a time above 0
     * @throws IllegalArgumentException if the start or the time is negative
     */
    public Answer at(double x, int start, double time) {
        Measure when = Measure.of(Quantity.P_FULL_AT)
                .with(Quantity.Argument.START, start)
                .with(Quantity.Argument.T, time);
        if (time == 0 || start > queue.capacity()) {
            return new Answer.NotApplicable("a density needs a time above 0, and a start within the capacity");
        }
        return isOutside(x) ? Answer.of(0) : atTimes.density(when, x).answer();
    }

    /**
     * Equation 3.14: the Laplace transform over time of the density of those paths that have not yet been full.
     *
     * @param x the level
     * @param start the number present at time 0
     * @param s a point right of the imaginary axis
     */
    public Complex transformBeforeFull(double x, int start, Complex s) {
        return isOutside(x) || start >= queue.capacity() ? Complex.ZERO : atTimes.densityBeforeFull(s, start, x);
    }

    private boolean isOutside(double x) {
        return x < 0 || x >= fullLevel();
    }
}
