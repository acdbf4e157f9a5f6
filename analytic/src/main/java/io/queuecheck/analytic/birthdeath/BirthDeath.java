package io.queuecheck.analytic.birthdeath;

import static java.lang.StrictMath.log;

import io.queuecheck.analytic.internal.AnalyticMethod;
import io.queuecheck.analytic.internal.Assumption;
import io.queuecheck.analytic.internal.BeyondLimit;
import io.queuecheck.analytic.internal.Lazy;
import io.queuecheck.analytic.internal.SteadyState;
import io.queuecheck.analytic.internal.SteadyState.Arrivals;
import io.queuecheck.analytic.internal.WaitLaw;
import io.queuecheck.analytic.internal.markov.ErlangMixture;
import io.queuecheck.analytic.internal.times.Delays;
import io.queuecheck.analytic.numerics.GeometricRun;
import io.queuecheck.analytic.numerics.Wide;
import io.queuecheck.model.Answer;
import io.queuecheck.model.Kind;
import io.queuecheck.model.Method;
import io.queuecheck.model.MethodInfo;
import io.queuecheck.model.NoteType;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.Solution;
import io.queuecheck.model.TypedAnswer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The M/M/m and M/M/m/N queues. The cost is linear in the servers and does not depend on the capacity. */
public final class BirthDeath {
    private static final double MAX_PLACES = 1e6;

    private BirthDeath() {}

    /** The method {@code birth-death}. */
    public static Method method() {
        MethodInfo info = new MethodInfo(
                "birth-death",
                Kind.EXACT,
                "Erlang's formulas; Kimura, Ohno and Mine (1979, I), 1.3 and 1.5",
                "M/M/m and M/M/m/N; overflow and maximum for one server",
                AnalyticMethod.delaysAnd(
                        Quantity.OVERFLOW_TIME_MEAN,
                        Quantity.OVERFLOW_TIME_VARIANCE,
                        Quantity.OVERFLOW_TIME_CDF,
                        Quantity.MAX_CDF,
                        Quantity.MAX_MEAN));
        return new AnalyticMethod(
                info,
                List.of(Assumption.POISSON_ARRIVALS, Assumption.EXPONENTIAL_SERVICE, Assumption.SINGLE_ARRIVALS),
                BirthDeath::solve);
    }

    private static Solution solve(QueueModel queue) {
        Lazy<SteadyState> steady = new Lazy<>(() -> steadyState(queue));
        Lazy<Delays> delays = new Lazy<>(() -> Delays.of(queue, steady.get().admitted(), waits(steady.get())));
        return (Solution.Typed) measure -> {
            if (measure.quantity().isDelayDistribution()) {
                return TypedAnswer.withinScope(delays.get().answer(measure));
            }
            if (measure.quantity().isStationary()) {
                return TypedAnswer.withinScope(steady.get().answer(measure));
            }
            return queue.servers() == 1
                    ? TypedAnswer.withinScope(new Mm1Passage(queue.rho(), queue.mu()).answer(queue, measure))
                    : TypedAnswer.none(
                            NoteType.OUT_OF_SCOPE, "gives " + measure.quantity() + " for a single server only");
        };
    }

    /**
     * Poisson arrivals see time averages, and whoever finds m + j present waits for j + 1 departures at the rate mμ.
     */
    private static WaitLaw waits(SteadyState steady) {
        QueueModel queue = steady.queue();
        Wide perAdmission = Wide.of(queue.lambda()).over(steady.arrivals().admitted());
        double prompt = IntStream.range(0, queue.servers())
                .mapToObj(steady.probability())
                .reduce(Wide.ZERO, Wide::plus)
                .times(perAdmission)
                .toDouble();
        double rate = queue.servers() * queue.mu();
        if (!queue.isBounded()) {
            return ErlangMixture.exponential(
                    prompt,
                    steady.arrivals()
                            .delayed()
                            .over(steady.arrivals().admitted())
                            .toDouble(),
                    rate * (1 - queue.rho()));
        }
        // Below a load of 1, the places beyond hold less than 1e-40 of those who wait.
        double places = Math.min(
                queue.capacity() - queue.servers(),
                queue.rho() < 1 ? Math.ceil(-93 / log(queue.rho())) : Double.POSITIVE_INFINITY);
        BeyondLimit.check(places, MAX_PLACES, "waiting places");
        double[] awaiting = new double[(int) places];
        Arrays.setAll(
                awaiting,
                j -> steady.probability()
                        .apply(queue.servers() + j)
                        .times(perAdmission)
                        .toDouble());
        return new ErlangMixture(prompt, awaiting, rate);
    }

    /**
     * The method {@code erlang-loss}. Without a waiting room, the distribution depends on the mean service time alone.
     */
    public static Method lossSystem() {
        return new AnalyticMethod(
                new MethodInfo(
                        "erlang-loss",
                        Kind.EXACT,
                        "Erlang's loss formula, which holds for any service law (Sevastyanov, 1957)",
                        "M/G/m/m",
                        AnalyticMethod.stationaryAnd(Quantity.SERVICE_LEVEL)),
                List.of(Assumption.POISSON_ARRIVALS, Assumption.SINGLE_ARRIVALS, Assumption.NO_WAITING_ROOM),
                queue -> {
                    SteadyState steady = steadyState(queue);
                    return measure -> measure.quantity() == Quantity.SERVICE_LEVEL
                            ? Answer.of(steady.admitted())
                            : steady.answer(measure);
                });
    }

    private static SteadyState steadyState(QueueModel queue) {
        int servers = queue.servers();
        double load = queue.rho() * servers;
        Wide[] head = new Wide[servers];
        Wide weight = Wide.ONE;
        Wide someIdle = Wide.ZERO;
        for (int n = 0; n < servers; n++) {
            head[n] = weight;
            someIdle = someIdle.plus(weight);
            weight = weight.times(load / (n + 1));
        }
        double room = queue.isBounded() ? queue.capacity() - servers : Double.POSITIVE_INFINITY;
        GeometricRun waiting = GeometricRun.startingAt(weight, log(queue.rho()), room);
        IntFunction<Wide> weights = n -> n < servers ? head[n] : waiting.term(n - servers);
        Wide full = queue.isBounded() ? weights.apply(queue.capacity()) : Wide.ZERO;
        Wide nearlyFull = queue.isBounded() ? weights.apply(queue.capacity() - 1) : Wide.ZERO;
        Wide notFull = someIdle.plus(waiting.sum());
        Wide inQueue = waiting.moment(0).plus(queue.isBounded() ? full.times(room) : Wide.ZERO);
        Arrivals arrivals = new Arrivals(notFull, waiting.sum(), full, nearlyFull).times(Wide.of(queue.lambda()));
        return new SteadyState(queue, weights, notFull.times(load), inQueue, arrivals).over(notFull.plus(full));
    }
}
