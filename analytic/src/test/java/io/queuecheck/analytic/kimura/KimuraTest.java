package io.queuecheck.analytic.kimura;

import static io.queuecheck.analytic.Closeness.assertClose;
import static io.queuecheck.analytic.Closeness.law;
import static io.queuecheck.analytic.Closeness.measure;
import static io.queuecheck.analytic.Closeness.value;
import static java.lang.StrictMath.pow;

import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Limits that Kimura, Ohno and Mine's formulas must reach. */
class KimuraTest {
    private static QueueModel queue(int arrival, int service, int capacity, double rho) {
        return QueueModel.of(law(arrival), law(service)).withCapacity(capacity).withRho(rho);
    }

    @Test
    void kimurasLossInOverloadTendsToEquation27() {
        assertClose(value("kimura-reflecting", queue(1, 1, 5000, 1.25), Quantity.LOSS), 0.2, 1e-12);
        assertClose(Kimura.limitingLoss(1.25, 1, 1), 0.2, 1e-15);
    }

    @Test
    void kimurasEntriesGrowAtTheRenewalRates() {
        QueueModel queue = queue(1, 1, 5, 0.9);
        Diffusion diffusion = Diffusion.of(queue, Boundary.REFLECTING);
        double cycle = diffusion.mean(4, 5).toDouble() + 1;
        double spread = diffusion.variance(4, 5).toDouble() + 1.0 / 3;
        Function<Quantity, Double> slope = quantity -> (value("kimura-reflecting", queue, measure(quantity, 0, 3000, 0))
                        - value("kimura-reflecting", queue, measure(quantity, 0, 2000, 0)))
                / 1000;
        assertClose(slope.apply(Quantity.FULL_COUNT_MEAN), 1 / cycle, 1e-7);
        assertClose(slope.apply(Quantity.FULL_COUNT_VARIANCE), spread / pow(cycle, 3), 1e-5);
    }
}
