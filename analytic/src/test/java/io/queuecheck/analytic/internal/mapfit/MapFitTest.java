package io.queuecheck.analytic.internal.mapfit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuecheck.model.Answer;
import io.queuecheck.model.Deterministic;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.Log;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.QueueSystem;
import io.queuecheck.model.Traffic;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fit, on logs from processes that are not of its own family, and at loads that it was not fitted to. */
class MapFitTest {
    private static final int ROWS = 30_000;

    private static Traffic log(String kind) {
        SplittableRandom random = new SplittableRandom(1);
        double[] state = {0};
        return Traffic.ofArrivals(ROWS, i -> {
            double unit = random.nextExponential();
            return switch (kind) {
                case "cycle" -> unit / (1 + 0.7 * Math.sin(i / 900.0));
                case "autoregressive" -> {
                    state[0] = 0.95 * state[0] + 0.25 * random.nextGaussian();
                    yield Math.exp(state[0]);
                }
                case "spike" -> unit * (i / 600 == 20 ? 0.1 : 1);
                case "clock" -> random.nextInt(4) == 0 ? 3 : 0;
                default -> unit;
            };
        });
    }

    private static double replayed(Traffic traffic, double rho) {
        double wait = 0;
        double sum = 0;
        for (int i = 1; i < traffic.size(); i++) {
            wait = Math.max(0, wait + 1 - traffic.gap(i) / traffic.meanGap() / rho);
            sum += wait;
        }
        return sum / traffic.size();
    }

    private static Answer answer(Traffic traffic, QueueModel queue, Quantity quantity) {
        return new MapFit()
                .solveSystem(QueueSystem.of(queue, Log.of("made up", traffic)))
                .answer(Measure.of(quantity));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cycle", "autoregressive", "spike", "clock"})
    @Tag("long")
    void theWaitWithConstantServiceIsWithinAFactorOfTwoOfTheReplay(String kind) {
        Traffic traffic = log(kind);
        for (double rho : new double[] {0.45, 0.75}) {
            QueueModel queue =
                    QueueModel.of(traffic.gapLaw(), new Deterministic(1)).withRho(rho);
            assertThat(answer(traffic, queue, Quantity.MEAN_WAIT).value() / replayed(traffic, rho))
                    .isBetween(0.5, 2.0);
        }
    }

    @Test
    void poissonArrivalsGetOnePhaseAndAFitIsTheSameEachTime() {
        assertThat(ArrivalFit.afresh(log("poisson")).model().gaps().isExponential())
                .isTrue();
        assertThat(ArrivalFit.afresh(log("spike"))).isEqualTo(ArrivalFit.afresh(log("spike")));
    }

    @Test
    void batchesOnAClockAreRecognised() {
        ArrivalModel model = ArrivalFit.of(log("clock")).model();
        assertThat(model.gaps()).isEqualTo(new Deterministic(3));
        assertThat(model.batch().mean()).isCloseTo(4, within(0.15));
        assertThat(ArrivalModel.regularClock(log("cycle"))).isEmpty();
    }

    @Test
    void aLossThatTheLogCouldNotShowIsCalledAnExtrapolation() {
        Traffic traffic = log("poisson");
        QueueModel queue = QueueModel.of(traffic.gapLaw(), new Exponential(1)).withRho(0.5);
        assertThat(answer(traffic, queue.withCapacity(30), Quantity.LOSS).note())
                .contains("extrapolation");
        assertThat(answer(traffic, queue.withCapacity(5), Quantity.LOSS).note()).isEmpty();
    }

    @Test
    void serviceThatDependsOnTheArrivalsIsPointedOut() {
        Traffic arrivals = log("spike");
        SplittableRandom random = new SplittableRandom(2);
        Traffic paired = Traffic.of(ROWS, arrivals::gap, i -> random.nextExponential() * (i / 600 == 20 ? 0.1 : 1));
        Traffic independent = Traffic.of(ROWS, arrivals::gap, i -> random.nextExponential());
        assertThat(ServiceDependence.of(paired, 0.5))
                .hasValueSatisfying(note -> assertThat(note).contains("cannot carry", "load 0.5"));
        assertThat(ServiceDependence.of(independent, 0.5)).isEmpty();
    }
}
