package io.queuecheck.analytic.ohsone;

import static io.queuecheck.analytic.Closeness.assertClose;
import static io.queuecheck.analytic.Closeness.integral;
import static io.queuecheck.analytic.Closeness.value;
import static org.assertj.core.api.Assertions.assertThat;

import io.queuecheck.analytic.AnalyticMethods;
import io.queuecheck.model.Answer;
import io.queuecheck.model.BatchSize;
import io.queuecheck.model.Erlang;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ohsone's density, and his rest at the origin. */
class OhsoneDensityTest {
    /** With rho 0.6, the drift is 0 where three servers are busy. */
    private static final QueueModel QUEUE = QueueModel.of(new Erlang(2, 1), new Exponential(1))
            .withServers(5)
            .withBatch(new BatchSize.Geometric(2))
            .withRho(0.6);

    /** Equation 3.5: a·p′/2 − b·p = Λ·π₀·ḡ(k), with Λ = 2 and a = 1.5·(2 + 2) + the busy servers. */
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.8, 2.2, 2.7, 4.4, 9.6})
    void theDensitySolvesItsEquationAndItsCellsAreTheChances(double x) {
        int k = (int) Math.ceil(x);
        for (String method : List.of("ohsone-da", "ohsone-mda")) {
            boolean modified = method.endsWith("mda");
            Ohsone ohsone = modified ? Ohsone.modified(QUEUE) : Ohsone.of(QUEUE);
            DoubleUnaryOperator p = level -> ohsone.density(level).value();
            double slope = (p.applyAsDouble(x + 1e-5) - p.applyAsDouble(x - 1e-5)) / 2e-5;
            double tail = StrictMath.pow(0.5, modified && x > k - 0.5 ? k : k - 1);
            assertClose(
                    (6.0 + Math.min(k, 5)) * slope / 2 - (3 - Math.min(k, 5)) * p.applyAsDouble(x),
                    2 * value(method, QUEUE, Quantity.P_EMPTY) * tail,
                    1e-6);
            assertClose(
                    integral(p, k - 1, k - 0.5) + integral(p, k - 0.5, k),
                    value(method, QUEUE, Measure.probabilityOf(k)),
                    1e-9);
            assertClose(p.applyAsDouble(k + 1e-12), p.applyAsDouble(k), 1e-9);
        }
    }

    /** The residual life of E2 starts in either phase. As a Coxian, it goes on to the second with chance 1/2. */
    @Test
    void theRestAtTheOriginIsSharedAmongThePhasesOfTheResidualGap() {
        double empty = value("ohsone-da", QUEUE, Quantity.P_EMPTY);
        List<Double> shares = Ohsone.of(QUEUE).restingPhases();
        assertThat(shares).hasSize(2);
        assertClose(shares.get(0), 2 * empty / 3, 1e-13);
        assertClose(shares.get(1), empty / 3, 1e-13);
    }

    @Test
    void thePrintedMeanSaysByHowMuchItExceedsTheTrueOne() {
        Answer printed =
                AnalyticMethods.named("ohsone-da-printed").solve(QUEUE).answer(Measure.of(Quantity.MEAN_IN_SYSTEM));
        // Λ/|b_m| is 1, and the sum of k/2^(k − 1) from 6 on is 7/16.
        assertClose(
                printed.value() - value("ohsone-da", QUEUE, Quantity.MEAN_IN_SYSTEM),
                value("ohsone-da", QUEUE, Quantity.P_EMPTY) * 7 / 16,
                1e-10);
        assertThat(printed.note()).contains("exceeds", "not confirmed");
    }
}
