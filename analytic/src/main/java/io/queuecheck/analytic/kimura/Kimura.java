package io.queuecheck.analytic.kimura;

import static io.queuecheck.model.Quantity.FULL_COUNT_MEAN;
import static io.queuecheck.model.Quantity.FULL_COUNT_VARIANCE;
import static io.queuecheck.model.Quantity.FULL_RATE;
import static io.queuecheck.model.Quantity.LOSS;
import static io.queuecheck.model.Quantity.MAX_CDF;
import static io.queuecheck.model.Quantity.MAX_MEAN;
import static io.queuecheck.model.Quantity.MEAN_IN_QUEUE;
import static io.queuecheck.model.Quantity.MEAN_IN_SYSTEM;
import static io.queuecheck.model.Quantity.MEAN_SOJOURN;
import static io.queuecheck.model.Quantity.MEAN_WAIT;
import static io.queuecheck.model.Quantity.OVERFLOW_TIME_CDF;
import static io.queuecheck.model.Quantity.OVERFLOW_TIME_MEAN;
import static io.queuecheck.model.Quantity.OVERFLOW_TIME_VARIANCE;
import static io.queuecheck.model.Quantity.P;
import static io.queuecheck.model.Quantity.P_AT;
import static io.queuecheck.model.Quantity.P_EMPTY;
import static io.queuecheck.model.Quantity.P_FULL;
import static io.queuecheck.model.Quantity.P_FULL_AT;
import static io.queuecheck.model.Quantity.THROUGHPUT;
import static io.queuecheck.model.Quantity.UTILIZATION;

import io.queuecheck.analytic.internal.AnalyticMethod;
import io.queuecheck.analytic.internal.Assumption;
import io.queuecheck.analytic.internal.Lazy;
import io.queuecheck.analytic.internal.OnRequest;
import io.queuecheck.analytic.internal.SteadyState;
import io.queuecheck.model.Answer;
import io.queuecheck.model.Kind;
import io.queuecheck.model.Method;
import io.queuecheck.model.MethodInfo;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;

/** The approximations of Kimura, Ohno and Mine (1979) as methods. */
public final class Kimura {
    private static final String SOURCE = "Kimura, Ohno and Mine (1979)";
    private static final Set<Quantity> PASSAGE =
            EnumSet.of(OVERFLOW_TIME_MEAN, OVERFLOW_TIME_VARIANCE, OVERFLOW_TIME_CDF, MAX_CDF, MAX_MEAN);
    private static final Set<Quantity> FULL_STATE =
            EnumSet.of(LOSS, P_FULL, FULL_RATE, THROUGHPUT, P_FULL_AT, FULL_COUNT_MEAN, FULL_COUNT_VARIANCE);
    private static final Set<Quantity> OCCUPANCY =
            EnumSet.of(P_EMPTY, P, MEAN_IN_SYSTEM, MEAN_IN_QUEUE, UTILIZATION, MEAN_WAIT, MEAN_SOJOURN);

    private Kimura() {}

    /** The {@code kimura-} methods, {@code kobayashi} and {@code fluid}. The limits run only on request. */
    public static List<Method> methods() {
        List<Method> methods = new ArrayList<>();
        for (BlockedPeriod period : BlockedPeriod.values()) {
            for (Boundary boundary : Boundary.values()) {
                methods.add(discrete(boundary, period));
            }
            methods.add(variant(
                    "continuous",
                    Boundary.REFLECTING,
                    period,
                    EnumSet.of(MEAN_IN_SYSTEM),
                    queue -> measure -> steadyState(queue, Boundary.REFLECTING, period)
                            .continuousMean()
                            .answer()));
        }
        methods.add(kobayashi());
        methods.add(fluid());
        Arrays.stream(BlockedPeriod.values()).map(Kimura::limit).forEach(methods::add);
        return List.copyOf(methods);
    }

    /**
     * The limit of the loss as the capacity grows, at any load: Part II, equation 2.7.
     *
     * @param blockedMean the mean stay in the full state; the paper takes 1/μ
     */
    public static double limitingLoss(double lambda, double mu, double blockedMean) {
        double overload = Math.max(0, lambda - mu) * blockedMean;
        return overload / (overload + 1);
    }

    /** The same limit for exponential service, where it is exact: Part II, equation 2.8. */
    public static double limitingLoss(double lambda, double mu) {
        return Math.max(0, lambda - mu) / lambda;
    }

    /**
     * The time in which a fluid climbs from one level to another: Part I, equation 4.10. By 4.11 it is the limit of a
     * diffusion's mean as the variances vanish. It is infinite unless the drift λ − μ is positive.
     */
    public static double fluidTime(double drift, double start, double level) {
        return drift > 0 ? (level - start) / drift : Double.POSITIVE_INFINITY;
    }

    private static Method limit(BlockedPeriod period) {
        boolean residual = period == BlockedPeriod.RESIDUAL;
        MethodInfo info = new MethodInfo(
                "kimura-limit" + (residual ? "-residual" : ""),
                Kind.APPROXIMATION,
                SOURCE + ", II 2.7 and 2.8: the loss as the capacity grows; on request",
                "GI/G/1/N",
                Set.of(LOSS, P_FULL));
        return new OnRequest(new AnalyticMethod(
                info,
                List.of(
                        Assumption.ONE_SERVER,
                        Assumption.SINGLE_ARRIVALS,
                        Assumption.BOUNDED,
                        Assumption.FINITE_VARIANCES),
                queue ->
                        measure -> Answer.of(limitingLoss(queue.rho(), 1, period.mean(queue.service()) * queue.mu()))));
    }

    private static Method discrete(Boundary boundary, BlockedPeriod period) {
        Set<Quantity> quantities = EnumSet.copyOf(FULL_STATE);
        if (period == BlockedPeriod.SERVICE) {
            quantities.addAll(PASSAGE);
        }
        if (boundary != Boundary.RETURN) {
            quantities.addAll(OCCUPANCY);
            quantities.add(P_AT);
        }
        String name = boundary.name().toLowerCase(Locale.ROOT);
        return variant(name, boundary, period, quantities, queue -> solve(queue, boundary, period));
    }

    private static Solution solve(QueueModel queue, Boundary boundary, BlockedPeriod period) {
        Diffusion diffusion = Diffusion.of(queue, boundary);
        KimuraSteadyState steady = new KimuraSteadyState(queue, diffusion, period);
        Lazy<SteadyState> discrete = new Lazy<>(steady::discrete);
        return measure -> {
            Quantity quantity = measure.quantity();
            if (PASSAGE.contains(quantity)) {
                return diffusion.answer(queue, measure);
            }
            if (!quantity.isStationary()) {
                return new KimuraTransient(queue, diffusion, period).answer(measure);
            }
            if (OCCUPANCY.contains(quantity)) {
                return discrete.get().answer(measure);
            }
            return queue.isBounded() ? steady.fullState(measure) : Answer.of(queue.lambda());
        };
    }

    private static KimuraSteadyState steadyState(QueueModel queue, Boundary boundary, BlockedPeriod period) {
        return new KimuraSteadyState(queue, Diffusion.of(queue, boundary), period);
    }

    private static Method variant(
            String name,
            Boundary boundary,
            BlockedPeriod period,
            Set<Quantity> quantities,
            Function<QueueModel, Solution> solver) {
        boolean residual = period == BlockedPeriod.RESIDUAL;
        List<Assumption> assumptions = new ArrayList<>(Diffusion.ASSUMPTIONS);
        String laws = boundary == Boundary.RETURN ? "M/G/1" : "GI/G/1";
        if (boundary == Boundary.RETURN) {
            assumptions.add(Assumption.POISSON_ARRIVALS);
        }
        if (residual) {
            assumptions.add(Assumption.BOUNDED);
        }
        MethodInfo info = new MethodInfo(
                "kimura-" + name + (residual ? "-residual" : ""),
                Kind.APPROXIMATION,
                SOURCE + (residual ? ", blocked for a residual service time" : ""),
                laws + "/N" + (residual ? "" : " and " + laws),
                quantities);
        return new AnalyticMethod(info, assumptions, solver);
    }

    private static Method kobayashi() {
        List<Assumption> assumptions = new ArrayList<>(Diffusion.ASSUMPTIONS);
        assumptions.add(Assumption.UNBOUNDED);
        String source = "Kobayashi (1974), as given by " + SOURCE + ", II 3.24";
        return new AnalyticMethod(
                new MethodInfo("kobayashi", Kind.APPROXIMATION, source, "GI/G/1", OCCUPANCY),
                assumptions,
                queue -> steadyState(queue, Boundary.REFLECTING, BlockedPeriod.SERVICE)
                        .discrete());
    }

    private static Method fluid() {
        return new AnalyticMethod(
                new MethodInfo(
                        "fluid", Kind.APPROXIMATION, SOURCE + ", I 4.10", "GI/G/1/N", Set.of(OVERFLOW_TIME_MEAN)),
                List.of(Assumption.ONE_SERVER, Assumption.SINGLE_ARRIVALS),
                queue -> measure -> queue.rho() > 1
                        ? Answer.of(fluidTime(queue.mu() * (queue.rho() - 1), measure.start(), queue.capacity() + 1.0))
                        : new Answer.Value(Double.POSITIVE_INFINITY, "a fluid overflows only at rho above 1"));
    }
}
