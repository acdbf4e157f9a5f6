package io.queuecheck.analytic.internal.patience;

import static io.queuecheck.analytic.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuecheck.analytic.AnalyticMethods;
import io.queuecheck.analytic.Closeness;
import io.queuecheck.analytic.internal.AnalyticMethod;
import io.queuecheck.model.Deterministic;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.Empirical;
import io.queuecheck.model.Erlang;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Patience;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.QueueSystem;
import io.queuecheck.model.Solution;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The solvers and formulas for customers who give up. */
class OfferedWaitTest {
    private static final Distribution M = new Exponential(1);

    private static double value(String method, QueueModel queue, Distribution patience, Measure measure) {
        return AnalyticMethods.named(method)
                .solveSystem(QueueSystem.of(queue, new Patience(patience)))
                .answer(measure)
                .value();
    }

    private static double exact(QueueModel queue, Distribution patience, Quantity quantity) {
        return value("exact", queue, patience, Measure.of(quantity));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0.5, 3, 1000000",
        "7, 1.4, 0.2, 12",
        "50, 0.2, 2, 55",
        "100000, 1, 2, 1000000",
        "100000, 3, 0.5, 1000000",
        "20, 1000, 10, 220",
        "3, 2, 1, 3"
    })
    void erlangAIsItsBirthDeathChain(int servers, double rho, double patience, int capacity) {
        double lambda = rho * servers;
        double[] logs = new double[capacity + 1];
        for (int n = 1; n <= capacity; n++) {
            logs[n] = logs[n - 1] + Math.log(lambda / (Math.min(n, servers) + Math.max(0, n - servers) / patience));
        }
        double top = Arrays.stream(logs).max().orElseThrow();
        double total = Arrays.stream(logs).map(each -> Math.exp(each - top)).sum();
        double waiting = IntStream.rangeClosed(servers, capacity)
                        .mapToDouble(n -> (n - servers) * Math.exp(logs[n] - top))
                        .sum()
                / total;
        QueueModel queue =
                QueueModel.of(M, M).withServers(servers).withCapacity(capacity).withRho(rho);
        for (QueueModel each :
                capacity < 1000 ? List.of(queue) : List.of(queue, queue.withCapacity(QueueModel.UNBOUNDED))) {
            assertClose(exact(each, new Exponential(patience), Quantity.MEAN_IN_QUEUE), waiting, 1e-8);
            assertClose(exact(each, new Exponential(patience), Quantity.P_ABANDON), waiting / patience / lambda, 1e-8);
        }
        if (capacity < 1000) {
            assertClose(
                    exact(queue, new Exponential(patience), Quantity.LOSS),
                    Math.exp(logs[capacity] - top) / total,
                    1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.5, 1", "0.9, 400", "3, 2", "0.3, 500"})
    void aTimeoutAtOneServerHasBarrersLoss(double rho, double timeout) {
        double tail = Math.exp((rho - 1) * timeout);
        assertClose(
                exact(QueueModel.of(M, M).withRho(rho), new Deterministic(timeout), Quantity.P_ABANDON),
                (1 - rho) * rho * tail / (1 - rho * rho * tail),
                1e-9);
    }

    @Property(tries = 24, seed = "1")
    void theIdentitiesHoldForAnyPatience(
            @ForAll @IntRange(max = 8) int law,
            @ForAll @IntRange(min = 1, max = 30) int servers,
            @ForAll @IntRange(min = 1, max = 6) int room,
            @ForAll @IntRange(min = 1, max = 5) int load) {
        Distribution patience = (law == 8 ? Empirical.of(0, 1, 1, 4) : Closeness.law(law)).withMean(0.7);
        QueueModel queue = QueueModel.of(M, M)
                .withServers(servers)
                .withCapacity(servers + room)
                .withRho(0.4 * load);
        Solution exact = AnalyticMethods.exact().solveSystem(QueueSystem.of(queue, new Patience(patience)));
        ToDoubleFunction<Quantity> of =
                quantity -> exact.answer(Measure.of(quantity)).value();
        double admitted = queue.lambda() * (1 - of.applyAsDouble(Quantity.LOSS));
        assertClose(
                of.applyAsDouble(Quantity.THROUGHPUT) + queue.lambda() * of.applyAsDouble(Quantity.P_ABANDON),
                admitted,
                1e-10);
        // The levels and the times are separate integrals.
        double[] levels = IntStream.rangeClosed(0, queue.capacity())
                .mapToDouble(n -> exact.answer(Measure.probabilityOf(n)).value())
                .toArray();
        assertClose(Arrays.stream(levels).sum(), 1, 1e-10);
        assertClose(
                IntStream.range(0, levels.length)
                        .mapToDouble(n -> n * levels[n])
                        .sum(),
                admitted * of.applyAsDouble(Quantity.MEAN_SOJOURN),
                1e-10);
    }

    @Property(tries = 20, seed = "1")
    void exponentialPatienceEndsInProportionToTheWait(
            @ForAll @IntRange(min = 1, max = 500) int servers,
            @ForAll @IntRange(min = 5, max = 30) int load,
            @ForAll @IntRange(min = 1, max = 50) int mean) {
        QueueModel queue = QueueModel.of(M, M).withServers(servers).withRho(load / 10.0);
        Distribution patience = new Exponential(mean / 10.0);
        assertClose(
                exact(queue, patience, Quantity.P_ABANDON),
                exact(queue, patience, Quantity.MEAN_WAIT) / patience.mean(),
                1e-10);
    }

    @Property(tries = 8, seed = "1")
    void endlessPatienceGivesThePlainQueue(@ForAll @IntRange(max = 7) int law, @ForAll boolean bounded) {
        QueueModel queue = QueueModel.of(M, M)
                .withServers(3)
                .withCapacity(bounded ? 9 : QueueModel.UNBOUNDED)
                .withRho(0.85);
        for (Quantity quantity : AnalyticMethod.delaysAnd()) {
            Measure measure = Closeness.measure(quantity, 0, 1.5, 5);
            if (quantity != Quantity.DISTRIBUTION) {
                assertThat(value("mmn-g", queue, Closeness.law(law).withMean(1e13), measure))
                        .as("%s", measure)
                        .isCloseTo(Closeness.value("exact", queue, measure), within(1e-9));
            }
        }
    }

    @Test
    void aQuantileBeyondThoseWhoAreServedIsTheTimeout() {
        QueueModel queue = QueueModel.of(M, M).withServers(10).withRho(1.2);
        assertThat(value(
                        "exact",
                        queue,
                        new Deterministic(0.3),
                        Measure.of(Quantity.WAIT_QUANTILE).with(Quantity.Argument.Q, 0.95)))
                .isEqualTo(0.3);
        assertClose(
                value(
                        "exact",
                        queue,
                        new Deterministic(0.3),
                        Measure.of(Quantity.WAIT_CDF).with(Quantity.Argument.T, 0.3)),
                1,
                1e-12);
    }

    @Test
    void eachApproximationBecomesExactInItsOwnLimit() {
        QueueModel critical = QueueModel.of(M, M).withServers(90_000).withRho(0.998);
        for (Quantity quantity : List.of(Quantity.P_WAIT, Quantity.P_ABANDON, Quantity.WAIT_CDF)) {
            Measure measure = Closeness.measure(quantity, 0, 0.003, 0);
            assertClose(
                    value("garnett", critical, new Exponential(2), measure),
                    value("exact", critical, new Exponential(2), measure),
                    0.01);
        }
        for (Quantity quantity :
                List.of(Quantity.P_ABANDON, Quantity.MEAN_WAIT, Quantity.MEAN_WAIT_SERVED, Quantity.MEAN_IN_SYSTEM)) {
            Distribution patience = new Erlang(2, 1);
            assertClose(
                    value("fluid-limit", critical.withRho(1.3), patience, Measure.of(quantity)),
                    exact(critical.withRho(1.3), patience, quantity),
                    1e-4);
        }
    }
}
