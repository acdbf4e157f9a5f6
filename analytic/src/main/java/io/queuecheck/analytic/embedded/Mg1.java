package io.queuecheck.analytic.embedded;

import io.queuecheck.analytic.internal.AnalyticMethod;
import io.queuecheck.analytic.internal.Assumption;
import io.queuecheck.analytic.internal.Lazy;
import io.queuecheck.analytic.internal.SteadyState;
import io.queuecheck.analytic.internal.SteadyState.Arrivals;
import io.queuecheck.analytic.internal.markov.GeometricRoot;
import io.queuecheck.analytic.internal.markov.TakacsSequence;
import io.queuecheck.analytic.laws.Law;
import io.queuecheck.analytic.numerics.Wide;
import io.queuecheck.model.Answer;
import io.queuecheck.model.Decimals;
import io.queuecheck.model.Kind;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Method;
import io.queuecheck.model.MethodInfo;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import java.util.List;

/** The M/G/1 and M/G/1/N queues, for any service law: Cooper and Tilt (1976), and Brun and Garcia (2000). */
public final class Mg1 {
    static final List<Assumption> ASSUMPTIONS =
            List.of(Assumption.POISSON_ARRIVALS, Assumption.ONE_SERVER, Assumption.SINGLE_ARRIVALS);

    private final QueueModel queue;
    private final GrowingSequence terms;
    private final Lazy<TakacsSequence> finite;
    private final Lazy<SteadyState> steady = new Lazy<>(this::finiteSteadyState);

    private Mg1(QueueModel queue) {
        this.queue = queue;
        Law.Counts counts = Law.of(queue.service()).counts(queue.rho() * queue.mu());
        terms = new GrowingSequence(counts);
        finite = new Lazy<>(() -> new TakacsSequence(counts, queue.capacity() - 1));
    }

    /** The solver for a queue with Poisson single arrivals and one server. It belongs to one thread. */
    public static Mg1 of(QueueModel queue) {
        Assumption.require(queue, ASSUMPTIONS);
        return new Mg1(queue);
    }

    /** The method {@code cooper-tilt}. */
    public static Method method() {
        return new AnalyticMethod(
                info("cooper-tilt", "Cooper and Tilt (1976), after Takács", "M/G/1/N and M/G/1"),
                ASSUMPTIONS,
                queue -> new Mg1(queue)::answer);
    }

    static MethodInfo info(String name, String source, String queues) {
        return new MethodInfo(
                name,
                Kind.EXACT,
                source,
                queues,
                AnalyticMethod.stationaryAnd(Quantity.BUSY_PERIOD_MEAN, Quantity.BUSY_MAX_CDF));
    }

    /**
     * The mean length of a busy period begun by {@code start} customers when there are so many waiting places: b_k(i)
     * of Cooper and Tilt, equation 15. From one customer it is their b_k.
     */
    public Wide meanBusyPeriod(int waitingPlaces, int start) {
        if (start < 1 || start > waitingPlaces + 1) {
            throw new IllegalArgumentException("start must be from 1 to the number of waiting places + 1");
        }
        TakacsSequence sequence = terms.upTo(waitingPlaces);
        Wide sum = sequence.sum(0, waitingPlaces, j -> Math.min(start, waitingPlaces + 1 - j));
        return sum.times(sequence.unit()).times(queue.service().mean());
    }

    /** The chance that at most k are present in a busy period begun by {@code start}: Cooper and Tilt, equation 9. */
    public Wide busyMaximumAtMost(int k, int start) {
        if (start > k) {
            return Wide.ZERO;
        }
        TakacsSequence sequence = terms.upTo(k);
        return sequence.cumulative(k - start).over(sequence.cumulative(k));
    }

    /**
     * The same mean as {@link #meanBusyPeriod}, by Cooper and Tilt's equation 16: that with one place fewer, plus a
     * whole busy period if the last place is ever taken. The paper prints b_i(i) on the left, where b_k(i) is meant.
     */
    public Wide meanBusyPeriodByLastPlace(int waitingPlaces, int start) {
        if (start < 1 || start > waitingPlaces) {
            throw new IllegalArgumentException("start must be from 1 to the number of waiting places");
        }
        // 1 − P(k | i) is a sum of differences over b_k, so nothing is subtracted.
        TakacsSequence sequence = terms.upTo(waitingPlaces);
        Wide taken =
                sequence.sum(waitingPlaces - start + 1, waitingPlaces, j -> 1).over(sequence.cumulative(waitingPlaces));
        return meanBusyPeriod(waitingPlaces - 1, start).plus(taken.times(meanBusyPeriod(waitingPlaces, 1)));
    }

    /**
     * δ of Cooper and Tilt, equation 7: the least root from 0 of π(z) = z, with π the generating function of the
     * arrivals in a service. It is the chance that a busy period of the unbounded queue ends, and so is 1 up to rho 1.
     */
    public double smallestRoot() {
        return queue.rho() <= 1
                ? 1
                : StrictMath.exp(
                        GeometricRoot.of(queue.service(), queue.lambda()).logRatio());
    }

    /**
     * Cooper and Tilt, equation 6: Q(z) = Q₀·π(z)/(π(z) − z). With Q₀ the mean service time, the coefficient of zⁿ is
     * the mean busy period with n waiting places.
     *
     * @throws IllegalArgumentException unless |z| is below {@link #smallestRoot}
     */
    public double generatingFunction(double z) {
        if (!(Math.abs(z) < smallestRoot())) {
            throw new IllegalArgumentException("the series needs |z| below " + Decimals.text(smallestRoot(), 6));
        }
        Law.Counts counts = Law.of(queue.service()).counts(queue.lambda() * (1 - z));
        double pi = StrictMath.exp(counts.logNone());
        return queue.service().mean() * pi / (z < 0.5 ? pi - z : 1 - z - StrictMath.exp(counts.logTail(0)));
    }

    /** The chance that a departure leaves n behind: Brun and Garcia, Lemma 2. */
    public Wide departureProbability(int n) {
        if (n < 0 || n >= queue.capacity()) {
            return Wide.ZERO;
        }
        if (!queue.isBounded()) {
            TakacsSequence sequence = terms.upTo(n);
            return sequence.difference(n).times(sequence.unit()).times(Math.max(0, 1 - queue.rho()));
        }
        return finite.get().difference(n).over(finite.get().cumulative(queue.capacity() - 1));
    }

    Answer answer(Measure measure) {
        Quantity quantity = measure.quantity();
        if (quantity == Quantity.BUSY_MAX_CDF) {
            return busyMaximumAtMost(measure.level(), measure.start()).answer();
        }
        if (queue.isBounded()) {
            return quantity == Quantity.BUSY_PERIOD_MEAN
                    ? meanBusyPeriod(queue.capacity() - 1, measure.start()).answer()
                    : steady.get().answer(measure);
        }
        return switch (quantity) {
            case BUSY_PERIOD_MEAN ->
                queue.rho() < 1
                        ? Answer.of(measure.start() * queue.service().mean() / (1 - queue.rho()))
                        : new Answer.Value(Double.POSITIVE_INFINITY, "infinite at rho 1 and above");
            case P -> departureProbability(measure.level()).answer();
            default -> PollaczekKhinchine.answer(queue, measure);
        };
    }

    /** Brun and Garcia, Theorems 1 to 3, which hold for any service law, with the loss as a sum of positive terms. */
    private SteadyState finiteSteadyState() {
        int capacity = queue.capacity();
        TakacsSequence sequence = finite.get();
        Wide open = sequence.cumulative(capacity - 1);
        Wide full = sequence.overshoot(capacity);
        Wide partlyFilled = sequence.sum(1, capacity - 1, n -> 1);
        Wide inQueue = sequence.sum(2, capacity - 1, n -> n - 1).plus(full.times(capacity - 1));
        Arrivals arrivals = new Arrivals(open, partlyFilled, full, sequence.difference(capacity - 1));
        return new SteadyState(
                        queue,
                        n -> n == capacity ? full : sequence.difference(n),
                        partlyFilled.plus(full),
                        inQueue,
                        arrivals.times(Wide.of(queue.lambda())))
                .over(open.plus(full));
    }
}
