package io.queuecheck.analytic.internal.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.queuecheck.analytic.AnalyticMethods;
import io.queuecheck.model.Answer;
import io.queuecheck.model.Gamma;
import io.queuecheck.model.Log;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.QueueSystem;
import io.queuecheck.model.Traffic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RobustQueueTest {
    private static final Measure WAIT = Measure.of(Quantity.MEAN_WAIT);
    private static final Log POISSON = Log.of("made up", MadeUpTraffic.poisson(1, 400_000, time -> 1, time -> 1));

    private static Answer answer(QueueModel queue, Log log, Measure measure) {
        return new RobustQueue().solveSystem(QueueSystem.of(queue, log)).answer(measure);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.5, 0.8})
    void aPoissonLogGivesPollaczekAndKhinchinesWait(double rho) {
        assertThat(answer(POISSON.queue().withRho(rho), POISSON, WAIT).value())
                .isCloseTo(rho / (1 - rho), withinPercentage(3));
    }

    @Test
    void servicesThatWereNotLoggedAddTheirOwnVariance() {
        Traffic logged = POISSON.traffic();
        Log arrivals = Log.of("made up", Traffic.ofArrivals(logged.size(), logged::gap));
        QueueModel queue =
                QueueModel.of(arrivals.traffic().gapLaw(), new Gamma(3, 2)).withRho(0.5);
        // M/G/1 waits rho/(1 − rho)·E[S]·(1 + scv)/2 = 4, and holds λ·(4 + 2).
        assertThat(answer(queue, arrivals, WAIT).value()).isCloseTo(4, withinPercentage(2));
        assertThat(answer(queue, arrivals, Measure.of(Quantity.MEAN_IN_SYSTEM)).value())
                .isCloseTo(1.5, withinPercentage(2));
    }

    @Test
    void regularArrivalsHaveTheVarianceOfOneExtraCustomer() {
        // A window of √2 gaps holds two arrivals for a share √2 − 1 of the time, and else one.
        double share = Math.sqrt(2) - 1;
        WindowVariances.Window window = new WindowVariances(Traffic.of(10_000, i -> 0.3, i -> 7)).at(4);
        assertThat(window.arrivals()).isCloseTo(share * (1 - share), within(1e-4));
        assertThat(window.work()).isCloseTo(share * (1 - share), within(1e-4));
    }

    @Test
    void burstsAreWithinAFactorOfTwoOfLindleysRecursionWhereIndependenceIsNot() {
        Traffic traffic = MadeUpTraffic.poisson(1, 100_000, MadeUpTraffic.spells(50, 6), time -> 0.3);
        double wait = 0;
        double sum = 0;
        for (int i = 1; i < traffic.size(); i++) {
            wait = Math.max(0, wait + traffic.service(i - 1) - traffic.gap(i));
            sum += wait;
        }
        double truth = sum / traffic.size();
        Log log = Log.of("made up", traffic);
        assertThat(answer(log.queue(), log, WAIT).value()).isBetween(truth / 2, truth * 2);
        assertThat(AnalyticMethods.named("kingman")
                        .solve(log.queue())
                        .answer(WAIT)
                        .value())
                .isLessThan(truth / 10);
    }

    @Test
    void otherQueuesGetTheReason() {
        assertThat(answer(POISSON.queue().withServers(2), POISSON, WAIT).note()).isEqualTo("needs a single server");
        assertThat(answer(POISSON.queue().withRho(1), POISSON, WAIT).note()).isEqualTo("needs rho below 1");
    }
}
