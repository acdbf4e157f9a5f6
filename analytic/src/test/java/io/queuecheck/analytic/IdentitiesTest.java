package io.queuecheck.analytic;

import static io.queuecheck.analytic.Closeness.assertClose;
import static io.queuecheck.analytic.Closeness.law;
import static io.queuecheck.analytic.Closeness.measure;
import static io.queuecheck.analytic.Closeness.value;
import static java.lang.StrictMath.pow;
import static org.assertj.core.api.Assertions.assertThat;

import io.queuecheck.analytic.birthdeath.Mm1Passage;
import io.queuecheck.analytic.embedded.Gim1Passage;
import io.queuecheck.analytic.internal.Passage;
import io.queuecheck.analytic.kimura.Boundary;
import io.queuecheck.analytic.kimura.Diffusion;
import io.queuecheck.model.Answer;
import io.queuecheck.model.Erlang;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Method;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.complex.Complex;

class IdentitiesTest {
    private static QueueModel queue(int arrival, int service, int capacity, double rho) {
        return QueueModel.of(law(arrival), law(service)).withCapacity(capacity).withRho(rho);
    }

    /** Applies a check to each method that answers the measure; phase-fit, being slow, only where it is the solver. */
    private static void forEachAnswer(QueueModel queue, Measure measure, BiConsumer<Method, Double> check) {
        int answered = 0;
        for (Method method : AnalyticMethods.all()) {
            if (!method.info().name().equals("phase-fit")
                    && method.solve(queue).answer(measure) instanceof Answer.Value value
                    && Double.isFinite(value.value())) {
                check.accept(method, value.value());
                answered++;
            }
        }
        assertThat(answered).as("methods that give %s", measure).isPositive();
    }

    @Property(tries = 80, seed = "1")
    void stationaryProbabilitiesLieInTheUnitIntervalAndSumToOne(
            @ForAll @IntRange(max = 7) int arrival,
            @ForAll @IntRange(max = 3) int service,
            @ForAll @IntRange(min = 1, max = 40) int capacity,
            @ForAll @DoubleRange(min = 0.05, max = 4) double rho,
            @ForAll boolean swapped) {
        QueueModel queue = swapped ? queue(service, arrival, capacity, rho) : queue(arrival, service, capacity, rho);
        forEachAnswer(queue, Measure.probabilityOf(0), (method, first) -> {
            Solution solution = method.solve(queue);
            List<Double> all = IntStream.rangeClosed(0, capacity)
                    .mapToObj(n -> solution.answer(Measure.probabilityOf(n)).value())
                    .toList();
            assertThat(all).allMatch(p -> p >= 0 && p <= 1);
            assertClose(all.stream().mapToDouble(p -> p).sum(), 1, 1e-10);
            assertClose(
                    IntStream.rangeClosed(0, capacity)
                            .mapToDouble(n -> n * all.get(n))
                            .sum(),
                    solution.answer(Measure.of(Quantity.MEAN_IN_SYSTEM)).value(),
                    1e-9);
        });
    }

    @Property(tries = 25, seed = "1")
    void theStateAtATimeSumsToOneAndEndsInTheSteadyState(
            @ForAll @IntRange(max = 3) int service,
            @ForAll @IntRange(min = 1, max = 6) int capacity,
            @ForAll @IntRange(max = 6) int start,
            @ForAll @DoubleRange(min = 0.5, max = 1.5) double rho,
            @ForAll @DoubleRange(min = 0.5, max = 20) double time) {
        QueueModel queue = queue(1, service, capacity, rho);
        int from = Math.min(start, capacity);
        forEachAnswer(queue, measure(Quantity.P_AT, from, time, capacity), (method, first) -> {
            Solution solution = method.solve(queue);
            assertClose(
                    IntStream.rangeClosed(0, capacity)
                            .mapToDouble(n -> solution.answer(measure(Quantity.P_AT, from, time, n))
                                    .value())
                            .sum(),
                    1,
                    1e-8);
            assertClose(
                    solution.answer(measure(Quantity.P_AT, from, 1500, 1)).value(),
                    solution.answer(Measure.probabilityOf(1)).value(),
                    1e-7);
        });
    }

    @Property(tries = 60, seed = "1")
    void resultsAreSmoothThroughALoadOfOne(
            @ForAll @IntRange(max = 1) int arrival,
            @ForAll @IntRange(max = 5) int service,
            @ForAll @IntRange(min = 2, max = 60) int capacity,
            @ForAll @IntRange(min = 7, max = 14) int digits) {
        double step = pow(10, -digits);
        for (Quantity quantity : List.of(
                Quantity.LOSS, Quantity.MEAN_IN_SYSTEM, Quantity.OVERFLOW_TIME_MEAN, Quantity.OVERFLOW_TIME_VARIANCE)) {
            forEachAnswer(queue(arrival, service, capacity, 1), Measure.of(quantity), (method, atOne) -> {
                String name = method.info().name();
                if (name.startsWith("kimura-limit")) {
                    return; // equation 2.7 has a corner at rho 1
                }
                double below = value(name, queue(arrival, service, capacity, 1 - step), quantity);
                double above = value(name, queue(arrival, service, capacity, 1 + step), quantity);
                assertClose((below + above) / 2, atOne, 1e-11 + pow(10 * capacity * step, 2));
            });
        }
    }

    @Property(tries = 40, seed = "1")
    void scalingTimeScalesTheTimes(
            @ForAll @IntRange(max = 7) int law,
            @ForAll boolean onArrivals,
            @ForAll @IntRange(min = -9, max = 9) int exponent,
            @ForAll @DoubleRange(min = 0.5, max = 1.5) double rho) {
        double unit = pow(10, exponent);
        QueueModel queue = onArrivals ? queue(law, 0, 7, rho) : queue(0, law, 7, rho);
        QueueModel scaled = QueueModel.of(queue.arrival(), queue.service().withMean(unit))
                .withCapacity(7)
                .withRho(rho);
        Map<Quantity, Integer> powers = Map.of(
                Quantity.LOSS,
                0,
                Quantity.MEAN_WAIT,
                1,
                Quantity.FULL_RATE,
                -1,
                Quantity.OVERFLOW_TIME_MEAN,
                1,
                Quantity.OVERFLOW_TIME_VARIANCE,
                2,
                Quantity.OVERFLOW_TIME_CDF,
                0);
        powers.forEach((quantity, power) -> forEachAnswer(
                queue,
                measure(quantity, 2, 30.5, 0),
                (method, value) -> assertClose(
                        value(method.info().name(), scaled, measure(quantity, 2, 30.5 * unit, 0)),
                        value * pow(unit, power),
                        1e-8)));
    }

    @Property(tries = 60, seed = "1")
    void momentsAreTheDerivativesOfTheTransform(
            @ForAll @IntRange(max = 7) int law,
            @ForAll @IntRange(max = 8) int start,
            @ForAll @IntRange(min = 1, max = 8) int height,
            @ForAll @DoubleRange(min = 0.7, max = 2) double rho) {
        List<Passage> passages = new ArrayList<>(List.of(
                new Mm1Passage(rho, 1),
                Gim1Passage.of(law(law).withMean(1 / rho), 1),
                Gim1Passage.of(law(law).withMean(1 / rho), 1).withFirstArrival(new Erlang(2, 3))));
        Arrays.stream(Boundary.values())
                .forEach(boundary -> passages.add(Diffusion.of(queue(0, law, 99, rho), boundary)));
        for (Passage passage : passages) {
            double mean = passage.mean(start, start + height).toDouble();
            double variance = passage.variance(start, start + height).toDouble();
            // log f(s) = −mean·s + variance·s²/2 − …, and three steps take out the next term.
            double s = 1e-5 * mean / (variance + mean * mean);
            double[] slopes = DoubleStream.of(s, 2 * s, 3 * s)
                    .map(x -> passage.logTransform(Complex.ofCartesian(x, 0), start, start + height)
                                    .real()
                            / x)
                    .toArray();
            assertClose(-(3 * slopes[0] - 3 * slopes[1] + slopes[2]), mean, 1e-8);
            assertClose((-5 * slopes[0] + 8 * slopes[1] - 3 * slopes[2]) / s, variance, 1e-4);
        }
    }

    @Property(tries = 40, seed = "1")
    @Tag("long")
    void aLargeCapacityGivesTheUnboundedResults(
            @ForAll @IntRange(max = 5) int law,
            @ForAll boolean onArrivals,
            @ForAll @DoubleRange(min = 0.1, max = 0.8) double rho) {
        QueueModel bounded = onArrivals ? queue(law, 0, 600, rho) : queue(0, law, 600, rho);
        int compared = 0;
        for (Method method : AnalyticMethods.all()) {
            Solution large = method.solve(bounded);
            Solution unbounded = method.solve(bounded.withCapacity(QueueModel.UNBOUNDED));
            for (Quantity quantity : List.of(Quantity.P_EMPTY, Quantity.MEAN_IN_SYSTEM, Quantity.MEAN_WAIT)) {
                if (!method.info().name().equals("phase-fit")
                        && large.answer(Measure.of(quantity)) instanceof Answer.Value value
                        && unbounded.answer(Measure.of(quantity)) instanceof Answer.Value limit) {
                    assertClose(value.value(), limit.value(), 1e-9);
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(9);
    }

    @Property(tries = 150, seed = "1")
    @Tag("long")
    void noMethodThrowsOrLeavesItsRange(
            @ForAll @IntRange(max = 7) int arrival,
            @ForAll @IntRange(max = 7) int service,
            @ForAll @IntRange(min = 1, max = 300) int capacity,
            @ForAll @DoubleRange(min = -3, max = 2) double logRho,
            @ForAll Quantity quantity) {
        QueueModel queue = queue(arrival, service, capacity, pow(10, logRho));

        for (Method method : AnalyticMethods.all()) {
            // phase-fit is slow on a large queue, so it gets a smaller one.
            int size = method.info().name().equals("phase-fit") ? 1 + capacity % 12 : capacity;
            Measure measure = measure(quantity, size / 2, 3, size / 2 + 1);
            Answer answer = method.solve(queue.withCapacity(size)).answer(measure);
            if (answer instanceof Answer.NotApplicable) {
                assertThat(answer.note()).isNotBlank();
            } else {
                assertThat(answer.value())
                        .as("%s, %s of %s", method.info().name(), measure, queue)
                        .isBetween(0.0, quantity.isProbability() ? 1 : Double.POSITIVE_INFINITY);
            }
        }
    }
}
