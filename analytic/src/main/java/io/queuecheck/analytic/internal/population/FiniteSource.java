package io.queuecheck.analytic.internal.population;

import io.queuecheck.analytic.internal.AnalyticMethod;
import io.queuecheck.analytic.internal.Assumption;
import io.queuecheck.analytic.internal.FeatureMethod;
import io.queuecheck.analytic.internal.Lazy;
import io.queuecheck.analytic.internal.SteadyState;
import io.queuecheck.analytic.internal.markov.ErlangMixture;
import io.queuecheck.analytic.internal.times.Delays;
import io.queuecheck.analytic.numerics.Wide;
import io.queuecheck.model.Kind;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Method;
import io.queuecheck.model.MethodInfo;
import io.queuecheck.model.Population;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.QueueSystem;
import io.queuecheck.model.Solution;
import io.queuecheck.model.internal.Support;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The birth-death chain of a finite population. Its steady state depends on the time away only through its mean (Cohen,
 * 1957; Bunday and Scraton, 1980). Where nobody can wait the same holds for the service, which gives Engset's formula.
 */
public final class FiniteSource {
    private FiniteSource() {}

    /** The methods {@code finite-source} and {@code engset}. */
    public static List<Method> methods() {
        return List.of(
                method(
                        "finite-source",
                        "the birth-death chain of the machine repair model",
                        "G/M/m/N with a population",
                        system -> Assumption.EXPONENTIAL_SERVICE.objection(system.queue())),
                method(
                        "engset",
                        "Engset's formula, which holds for any laws (Cohen, 1957)",
                        "G/G/m/m with a population",
                        system -> sources(system) <= system.queue().servers()
                                ? Optional.empty()
                                : Assumption.NO_WAITING_ROOM.objection(system.queue())));
    }

    private static int sources(QueueSystem system) {
        return system.feature(Population.class).orElseThrow().sources();
    }

    private static Method method(
            String name, String source, String queues, Function<QueueSystem, Optional<String>> objection) {
        return new FeatureMethod(
                new MethodInfo(name, Kind.EXACT, source, queues, AnalyticMethod.delaysAnd()),
                Population.class,
                "a population",
                // Sources whose times can tie may stay in step for ever.
                system -> objection
                        .apply(system)
                        .or(() -> Optional.of("needs a time away with a density")
                                .filter(any ->
                                        Support.of(system.queue().arrival()).discrete())),
                FiniteSource::solve);
    }

    private static Solution solve(QueueSystem system) {
        QueueModel queue = system.queue();
        int sources = sources(system);
        int top = Math.min(sources, queue.capacity());
        Wide[] times = new Wide[top + 1];
        Wide[] attempts = new Wide[top + 1];
        for (int n = 0; n <= top; n++) {
            times[n] = n == 0 ? Wide.ONE : attempts[n - 1].over(Math.min(n, queue.servers()) * queue.mu());
            attempts[n] = times[n].times(queue.lambda() * (sources - n) / sources);
        }
        Wide total = sum(0, top + 1, n -> times[n]);
        Wide admitted = sum(0, top, n -> attempts[n]);
        Wide offered = admitted.plus(attempts[top]).over(total);
        SteadyState steady = new SteadyState(
                        // With the rate of attempts as its arrival rate, its loss is the share of attempts that are
                        // refused.
                        queue.withRho(offered.toDouble() / (queue.servers() * queue.mu())),
                        n -> n <= top ? times[n] : Wide.ZERO,
                        admitted.over(queue.mu()),
                        sum(queue.servers(), top + 1, n -> times[n].times(n - queue.servers())),
                        new SteadyState.Arrivals(
                                admitted,
                                sum(queue.servers(), top, n -> attempts[n]),
                                attempts[top],
                                attempts[top - 1]))
                .over(total);
        Lazy<Delays> delays = new Lazy<>(() -> Delays.of(
                queue,
                steady.admitted(),
                new ErlangMixture(
                        sum(0, Math.min(top, queue.servers()), n -> attempts[n])
                                .over(admitted)
                                .toDouble(),
                        IntStream.range(queue.servers(), top)
                                .mapToDouble(n -> attempts[n].over(admitted).toDouble())
                                .toArray(),
                        queue.servers() * queue.mu())));
        return measure -> {
            if (top <= queue.servers() && measure.quantity().isSojournDistribution()) {
                return Delays.ofService(queue.service()).answer(measure);
            }
            return measure.quantity().isDelayDistribution()
                    ? delays.get().answer(measure)
                    : steady.answer(
                            measure.quantity() == Quantity.MEAN_WAIT_SERVED ? Measure.of(Quantity.MEAN_WAIT) : measure);
        };
    }

    private static Wide sum(int from, int to, IntFunction<Wide> term) {
        return IntStream.range(from, to).mapToObj(term).reduce(Wide.ZERO, Wide::plus);
    }
}
