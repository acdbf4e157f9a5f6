package io.queuecheck.analytic.internal.population;

import static io.queuecheck.analytic.Closeness.assertClose;

import io.queuecheck.analytic.AnalyticMethods;
import io.queuecheck.model.Erlang;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.Lognormal;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Pareto;
import io.queuecheck.model.Population;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.QueueSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The solvers for a finite population. */
class PopulationSolversTest {
    private static double value(String method, QueueModel queue, int sources, Quantity quantity) {
        return AnalyticMethods.named(method)
                .solveSystem(QueueSystem.of(queue, new Population(sources)))
                .answer(Measure.of(quantity))
                .value();
    }

    @ParameterizedTest
    @CsvSource({"2, 0.3", "10, 1", "5000, 0.1", "5000, 1", "20000, 1.01", "3000, 1.2"})
    void takacsAgreesWithTheChainForExponentialService(int sources, double rho) {
        QueueModel queue = QueueModel.of(new Exponential(1), new Exponential(2)).withRho(rho);
        for (Quantity quantity : AnalyticMethods.named("takacs").info().quantities()) {
            assertClose(
                    value("takacs", queue, sources, quantity), value("finite-source", queue, sources, quantity), 1e-8);
        }
    }

    @Test
    void manySourcesGivePollaczekAndKhinchinesWait() {
        QueueModel queue = QueueModel.of(new Exponential(2), new Lognormal(2, 1));
        assertClose(value("exact", queue, 100_000, Quantity.MEAN_WAIT), 1.5, 1e-3);
    }

    @Test
    void engsetsLossIsTheTimeCongestionOfOneSourceFewer() {
        Population sources = new Population(4);
        QueueModel queue = sources.queue(new Erlang(3, 2), new Pareto(1.5, 1))
                .withServers(2)
                .withCapacity(2);
        assertClose(value("exact", queue, 4, Quantity.P_FULL), 1.5 / (1 + 2 + 1.5), 1e-13);
        assertClose(value("exact", queue, 4, Quantity.LOSS), 0.75 / (1 + 1.5 + 0.75), 1e-13);
    }
}
