package io.queuecheck.analytic.phase;

import static io.queuecheck.analytic.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;

import io.queuecheck.analytic.AnalyticMethods;
import io.queuecheck.analytic.Closeness;
import io.queuecheck.model.Admission;
import io.queuecheck.model.Answer;
import io.queuecheck.model.BatchSize;
import io.queuecheck.model.CorrelatedArrivals;
import io.queuecheck.model.Erlang;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.GeneralPhaseType;
import io.queuecheck.model.HyperErlang;
import io.queuecheck.model.Hyperexponential;
import io.queuecheck.model.Kind;
import io.queuecheck.model.Lognormal;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Method;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.QueueSystem;
import io.queuecheck.model.Solution;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The exact solvers on Markovian arrival processes and general phase-type laws. */
class CorrelatedArrivalsTest {
    private static final CorrelatedArrivals BURSTS = mmpp(4, 0.8, 0.1, 0.05);

    private static CorrelatedArrivals mmpp(double fast, double slow, double leaveFast, double leaveSlow) {
        return CorrelatedArrivals.mmpp(
                new double[] {fast, slow}, new double[][] {{-leaveFast, leaveFast}, {leaveSlow, -leaveSlow}});
    }

    private static double[][] rates(SplittableRandom random, int order) {
        double[][] rows = new double[order][order];
        for (double[] row : rows) {
            Arrays.setAll(row, j -> random.nextInt(3) == 0 ? 0 : 0.05 + random.nextDouble());
        }
        return rows;
    }

    private static CorrelatedArrivals process(SplittableRandom random) {
        int order = random.nextInt(1, 4);
        double[][] d0 = rates(random, order);
        double[][] d1 = rates(random, order);
        d1[0][0] += 3;
        for (int i = 0; i < order; i++) {
            d0[i][(i + 1) % order] += 0.1;
            d0[i][i] -= Arrays.stream(d0[i]).sum() + Arrays.stream(d1[i]).sum();
        }
        return CorrelatedArrivals.of(d0, d1);
    }

    private static GeneralPhaseType law(SplittableRandom random) {
        int order = random.nextInt(2, 4);
        double[][] t = rates(random, order);
        for (int i = 0; i < order; i++) {
            t[i][(i + 1) % order] += 0.3;
            t[i][i] -= Arrays.stream(t[i]).sum() + (i == 0 ? 2 : random.nextInt(2));
        }
        return GeneralPhaseType.of(order == 2 ? new double[] {0.3, 0.7} : new double[] {0.5, 0, 0.5}, t);
    }

    private static double value(String method, QueueSystem system, Measure measure) {
        return AnalyticMethods.named(method).solveSystem(system).answer(measure).value();
    }

    @Property(tries = 60, seed = "1")
    void everyMeasureIsThatOfTheWholeChain(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        CorrelatedArrivals arrivals = process(random);
        GeneralPhaseType service = law(random);
        int servers = random.nextInt(1, 4);
        QueueModel queue = new QueueModel(
                arrivals.gapLaw(),
                service,
                random.nextBoolean() ? BatchSize.single() : new BatchSize.Table(List.of(0.5, 0.2, 0.3)),
                servers,
                servers + random.nextInt(1, 5),
                Admission.values()[random.nextInt(2)]);
        DenseChain chain = new DenseChain(queue, arrivals.d0(), arrivals.d1(), service.alpha(), service.t());
        for (Quantity quantity : List.of(
                Quantity.LOSS,
                Quantity.P_FULL,
                Quantity.P_EMPTY,
                Quantity.MEAN_IN_SYSTEM,
                Quantity.MEAN_WAIT,
                Quantity.P_WAIT,
                Quantity.FULL_RATE,
                Quantity.OVERFLOW_TIME_MEAN)) {
            assertClose(
                    value("phase-type", QueueSystem.of(queue, arrivals), Measure.of(quantity)),
                    chain.value(quantity),
                    1e-8);
        }
    }

    @Property(tries = 25, seed = "1")
    void everySolverThatAppliesAgreesWithTheLevelChain(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        CorrelatedArrivals arrivals = process(random);
        int kind = random.nextInt(3);
        QueueModel queue = QueueModel.of(
                        kind == 0 ? arrivals.gapLaw() : kind == 1 ? law(random) : new Exponential(1),
                        random.nextInt(3) > 0
                                ? law(random)
                                : new HyperErlang(List.of(0.7, 0.3), List.of(3, 2), List.of(6.0, 1.0)))
                .withCapacity(random.nextBoolean() ? QueueModel.UNBOUNDED : random.nextInt(1, 9))
                .withRho(0.7);
        QueueSystem system = kind == 0 ? QueueSystem.of(queue, arrivals) : QueueSystem.of(queue);
        Solution levels = AnalyticMethods.named("phase-type").solveSystem(system);
        int compared = 0;
        for (Method method : AnalyticMethods.all()) {
            Solution other = method.solveSystem(system);
            boolean rival = method.info().kind() == Kind.EXACT
                    && !Closeness.isNumerical(method)
                    && !List.of("exact", "phase-type").contains(method.info().name());
            for (Quantity quantity :
                    rival ? EnumSet.complementOf(EnumSet.of(Quantity.DISTRIBUTION)) : Set.<Quantity>of()) {
                Measure measure = Closeness.measure(quantity, 1, 2.5, 2);
                if (other.answer(measure) instanceof Answer.Value value && Double.isFinite(value.value())) {
                    assertClose(value.value(), levels.answer(measure).value(), 1e-7);
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThanOrEqualTo(12);
    }

    @Test
    void aRenewalProcessWrittenAsMatricesHasEveryMeasureOfItsPlainQueue() {
        // Erlang gaps, of which every other one goes through a second copy of the phases.
        CorrelatedArrivals arrivals = CorrelatedArrivals.of(
                new double[][] {{-2, 2, 0, 0}, {0, -2, 0, 0}, {0, 0, -2, 2}, {0, 0, 0, -2}},
                new double[][] {{0, 0, 0, 0}, {0, 0, 2, 0}, {0, 0, 0, 0}, {2, 0, 0, 0}});
        QueueModel plain = QueueModel.of(new Erlang(2, 1), Hyperexponential.balanced(3, 1))
                .withServers(2)
                .withBatch(new BatchSize.Geometric(2));
        for (QueueModel queue :
                List.of(plain.withRho(0.8), plain.withCapacity(6).withRho(1.2))) {
            for (Quantity quantity : EnumSet.complementOf(EnumSet.of(Quantity.DISTRIBUTION))) {
                Measure measure = Closeness.measure(quantity, 1, 2.5, 3);
                double expected = Closeness.value("exact", queue, measure);
                assertThat(value("exact", QueueSystem.of(queue, arrivals), measure))
                        .as("%s", measure)
                        .satisfiesAnyOf(
                                value -> assertThat(value).isEqualTo(expected),
                                value -> assertClose(value, expected, 1e-9));
            }
        }
    }

    @Test
    void aTinyLossKeepsItsDigitsWhereTheChainIsSlow() {
        // Switching so slowly, it is a mixture of two M/M/1/N queues, by their arrivals.
        CorrelatedArrivals slow = mmpp(0.5, 0.1, 1e-13, 1e-13);
        QueueModel queue = QueueModel.of(slow.gapLaw(), new Exponential(1)).withCapacity(600);
        assertClose(
                value("exact", QueueSystem.of(queue, slow), Measure.of(Quantity.LOSS)),
                5.0 / 6 * Math.pow(0.5, 601),
                1e-8);
    }

    @Test
    void aHeavyTailedServiceHasTheMeanWaitOfPoissonArrivalsWhereBothRatesAreEqual() {
        CorrelatedArrivals poisson = mmpp(0.6, 0.6, 0.3, 0.1);
        QueueModel queue = QueueModel.of(poisson.gapLaw(), new Lognormal(2, 1));
        assertClose(
                value("ph-g-1", QueueSystem.of(queue, poisson), Measure.of(Quantity.MEAN_WAIT)),
                0.6 * 3 / (2 * 0.4),
                1e-9);
    }

    @Test
    void theDispersionAndCorrelationAreThoseOfTheClosedForms() {
        // Heffes and Lucantoni (1986), for two states.
        assertClose(
                BURSTS.dispersion(), 1 + 2 * 3.2 * 3.2 * 0.1 * 0.05 / (0.15 * 0.15 * (4 * 0.05 + 0.8 * 0.1)), 1e-12);
        CorrelatedArrivals sticky =
                CorrelatedArrivals.of(new double[][] {{-6, 0}, {0, -1.5}}, new double[][] {{5.2, 0.8}, {0.4, 1.1}});
        assertClose(sticky.gapLaw().scv(), 2, 1e-12);
        assertClose(sticky.correlation(), 0.6 / 4, 1e-12);
    }

    @Test
    void robustQueueUsesTheVarianceTimeCurveOfTheProcess() {
        QueueModel queue = QueueModel.of(BURSTS.gapLaw(), new Erlang(2, 0.4));
        double rate = 28.0 / 15;
        double rho = rate * 0.4;
        double worst = DoubleStream.iterate(0.01, x -> x < 1e5, x -> x * 1.001)
                .map(x -> {
                    double dispersion =
                            BURSTS.dispersion() + (BURSTS.dispersion() - 1) * Math.expm1(-0.15 * x) / (0.15 * x);
                    return Math.sqrt(2 * rate * x * 0.16 * (dispersion + 0.5)) - (1 - rho) * x;
                })
                .max()
                .orElseThrow();
        // The method's windows are an eighth of an octave apart.
        assertClose(
                value("robust-queue", QueueSystem.of(queue, BURSTS), Measure.of(Quantity.MEAN_WAIT)),
                worst / rho - 0.3,
                1e-3);
    }

    @Test
    void theWaitsOfASlowChainHaveTheirMeanAsTheIntegralOfTheirTail() {
        CorrelatedArrivals slow = mmpp(2, 1, 1e-4, 1e-4);
        QueueModel queue = QueueModel.of(slow.gapLaw(), new Erlang(2, 1)).withRho(0.8);
        Solution exact = AnalyticMethods.exact().solveSystem(QueueSystem.of(queue, slow));
        double mean = exact.answer(Measure.of(Quantity.MEAN_WAIT)).value();
        assertThat(mean).isGreaterThan(500);
        // On a logarithmic scale, since the short waits of the slow phase matter too.
        double integral = DoubleStream.iterate(-10, y -> y < 11, y -> y + 0.125)
                .map(Math::exp)
                .map(time -> 0.125
                        * time
                        * (1
                                - exact.answer(Measure.of(Quantity.WAIT_CDF).with(Quantity.Argument.T, time))
                                        .value()))
                .sum();
        assertClose(integral, mean, 1e-6);
    }
}
