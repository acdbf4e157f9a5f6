package io.queuecheck.analytic.embedded;

import static io.queuecheck.analytic.Closeness.assertClose;
import static io.queuecheck.analytic.Closeness.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuecheck.model.Deterministic;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.Empirical;
import io.queuecheck.model.Erlang;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.Uniform;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The solvers for M/G/1 and GI/M/1. */
class EmbeddedChainsTest {
    private static final Distribution M = new Exponential(1);

    @Property(tries = 25, seed = "1")
    void brunAndGarciasCoefficientsAreCooperAndTilts(
            @ForAll @IntRange(max = 120) int n, @ForAll @DoubleRange(min = 0.05, max = 3) double rho) {
        double printed = BrunGarcia.coefficient(n, BigDecimal.valueOf(rho), MathContext.DECIMAL128)
                .doubleValue();
        Mg1 queue = Mg1.of(
                QueueModel.of(M, new Deterministic(1)).withCapacity(n + 1).withRho(rho));
        assertClose(queue.meanBusyPeriod(n, 1).toDouble(), printed, 1e-11);
        assertClose(queue.departureProbability(0).toDouble(), 1 / printed, 1e-11);
    }

    @Test
    void thePrintedFormFailsInDoubles() {
        assertThat(BrunGarcia.printedLossInDoubles(40, 0.9)).isCloseTo(-0.111, within(1e-3));
    }

    @Test
    void aFirstArrivalLawOfItsOwnDelaysAnEmptyQueueByItsMean() {
        Gim1Passage usual = Gim1Passage.of(new Erlang(2, 1.1), 1);
        Gim1Passage delayed = usual.withFirstArrival(new Uniform(2, 8));
        assertClose(delayed.mean(0, 6).toDouble(), usual.mean(0, 6).toDouble() - 1.1 + 5, 1e-12);
        assertClose(delayed.variance(0, 6).toDouble(), usual.variance(0, 6).toDouble() - 1.21 / 2 + 3, 1e-11);
    }

    @Test
    void dataThatSampleALawGiveItsLoss() {
        Empirical grid = Empirical.of(IntStream.range(0, 200_000)
                .mapToDouble(i -> 0.5 + (i + 0.5) / 200_000)
                .toArray());
        assertClose(
                value("cooper-tilt", QueueModel.of(M, grid).withCapacity(8).withRho(0.85), Quantity.LOSS),
                0.0189840876085,
                1e-8);
        assertClose(
                value("gi-m-1", QueueModel.of(grid, M).withCapacity(8).withRho(0.85), Quantity.LOSS),
                0.014578061306967,
                1e-8);
    }
}
