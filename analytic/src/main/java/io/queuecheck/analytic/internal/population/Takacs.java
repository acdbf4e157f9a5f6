package io.queuecheck.analytic.internal.population;

import io.queuecheck.analytic.internal.Assumption;
import io.queuecheck.analytic.internal.BeyondLimit;
import io.queuecheck.analytic.internal.FeatureMethod;
import io.queuecheck.analytic.internal.Lazy;
import io.queuecheck.analytic.laws.Law;
import io.queuecheck.analytic.numerics.Wide;
import io.queuecheck.model.Answer;
import io.queuecheck.model.Kind;
import io.queuecheck.model.Method;
import io.queuecheck.model.MethodInfo;
import io.queuecheck.model.Population;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.QueueSystem;
import io.queuecheck.model.Solution;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;

/**
 * The method {@code takacs}: M/G/1 with N sources (Takács, 1962). With ν the rate of a source that is away and B the
 * service's Laplace transform, a busy period serves on average S = Σ C(N − 1, k)·Π (1 − B(iν))/B(iν) customers, where
 * the product is over i from 1 to k. The means follow from that.
 */
public final class Takacs {
    private static final double MAX_TERMS = 1e5;

    /** The mean wait is a difference, and is not given where it is a smaller share of its first term. */
    private static final double MIN_SHARE = 1e-7;

    private Takacs() {}

    /** The method. */
    public static Method method() {
        return new FeatureMethod(
                new MethodInfo(
                        "takacs",
                        Kind.EXACT,
                        "Takács (1962)",
                        "M/G/1 with a population",
                        EnumSet.of(
                                Quantity.P_EMPTY,
                                Quantity.UTILIZATION,
                                Quantity.THROUGHPUT,
                                Quantity.P_WAIT,
                                Quantity.MEAN_WAIT,
                                Quantity.MEAN_WAIT_SERVED,
                                Quantity.MEAN_SOJOURN,
                                Quantity.MEAN_IN_QUEUE,
                                Quantity.MEAN_IN_SYSTEM)),
                Population.class,
                "a population",
                system -> Assumption.objection(
                                system.queue(), List.of(Assumption.POISSON_ARRIVALS, Assumption.ONE_SERVER))
                        .or(() -> Optional.of("needs a place for every source")
                                .filter(any -> system.queue().capacity() < sources(system))),
                Takacs::solve);
    }

    private static int sources(QueueSystem system) {
        return system.feature(Population.class).orElseThrow().sources();
    }

    /** S − 1. */
    private static Wide followers(QueueModel queue, int sources) {
        Law service = Law.of(queue.service());
        Wide sum = Wide.ZERO;
        Wide term = Wide.ONE;
        for (int k = 1; k < sources; k++) {
            BeyondLimit.check(k, MAX_TERMS, "terms or more");
            Law.Counts counts = service.counts(k * queue.lambda() / sources);
            term = term.times((double) (sources - k) / k).times(Wide.exp(counts.logTail(0) - counts.logNone()));
            sum = sum.plus(term);
            // Up to a load of 1 the terms only fall.
            if (queue.rho() <= 1 && term.over(sum).toDouble() < 1e-17 / sources) {
                break;
            }
        }
        return sum;
    }

    private static Solution solve(QueueSystem system) {
        QueueModel queue = system.queue();
        int sources = sources(system);
        double service = queue.service().mean();
        Wide followers = followers(queue, sources);
        Wide busyOverIdle = followers.plus(1).times(queue.rho());
        double busy = busyOverIdle.over(busyOverIdle.plus(1)).toDouble();
        double delayed = followers.over(followers.plus(1)).toDouble();
        Lazy<Double> wait = new Lazy<>(() -> {
            double share = sources - 1 - delayed * sources / queue.rho();
            if (share < MIN_SHARE * (sources - 1)) {
                throw BeyondLimit.because("at so light a load, rounding would spoil the mean wait");
            }
            return share * service;
        });
        return measure -> switch (measure.quantity()) {
            case P_EMPTY -> Wide.ONE.over(busyOverIdle.plus(1)).answer();
            case UTILIZATION -> Answer.of(busy);
            case THROUGHPUT -> Answer.of(busy / service);
            case P_WAIT -> Answer.of(delayed);
            case MEAN_SOJOURN -> Answer.of(wait.get() + service);
            case MEAN_IN_QUEUE -> Answer.of(busy * wait.get() / service);
            case MEAN_IN_SYSTEM -> Answer.of(busy * (wait.get() / service + 1));
            default -> Answer.of(wait.get());
        };
    }
}
