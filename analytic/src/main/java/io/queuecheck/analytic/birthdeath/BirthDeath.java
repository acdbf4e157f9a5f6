package io.queuecheck.analytic.birthdeath;

import static java.lang.StrictMath.log;

import io.queuecheck.analytic.internal.AnalyticMethod;
import io.queuecheck.analytic.internal.Assumption;
import io.queuecheck.analytic.internal.Lazy;
import io.queuecheck.analytic.internal.SteadyState;
import io.queuecheck.analytic.internal.SteadyState.Arrivals;
import io.queuecheck.analytic.numerics.GeometricRun;
import io.queuecheck.analytic.numerics.Wide;
import io.queuecheck.model.Kind;
import io.queuecheck.model.Method;
import io.queuecheck.model.MethodInfo;
import io.queuecheck.model.NoteType;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.Solution;
import io.queuecheck.model.TypedAnswer;
import java.util.List;
import java.util.function.IntFunction;

/** The M/M/m and M/M/m/N queues. The cost is linear in the servers and does not depend on the capacity. */
public final class BirthDeath {
    private BirthDeath() {}

    /** The method {@code birth-death}. */
    public static Method method() {
        MethodInfo info = new MethodInfo(
                "birth-death",
                Kind.EXACT,
                "Erlang's formulas; Kimura, Ohno and Mine (1979, I), 1.3 and 1.5",
                "M/M/m and M/M/m/N; overflow and maximum for one server",
                AnalyticMethod.stationaryAnd(
                        Quantity.WAIT_CDF,
                        Quantity.WAIT_QUANTILE,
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
        return (Solution.Typed) measure -> {
            if (measure.quantity().isWaitDistribution()) {
                return TypedAnswer.withinScope(new ErlangWaits(steady.get())
                        .answer(measure, queue.service().mean() / queue.servers()));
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
