package io.queuecheck.analytic.kimura;

import static io.queuecheck.analytic.Closeness.assertClose;
import static io.queuecheck.analytic.Closeness.integral;
import static io.queuecheck.analytic.Closeness.law;
import static io.queuecheck.analytic.Closeness.measure;
import static io.queuecheck.analytic.Closeness.value;
import static java.lang.StrictMath.cosh;
import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import io.queuecheck.model.Lognormal;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Kimura, Ohno and Mine's equations as they print them, against our forms, which are arranged not to cancel. */
class PrintedEquationsTest {
    /** E3/E3/1/6, whose a is (rho + 1)/3 and whose Δ is 1/3. */
    private static QueueModel queue(double rho) {
        return QueueModel.of(law(1), law(1)).withCapacity(6).withRho(rho);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.8, 1, 1.3})
    void theSecondMomentIsEquation315(double rho) {
        double a = (rho + 1) / 3;
        double b = rho - 1;
        int x = 2;
        int n = 7;
        double top = exp(-2 * b * n / a);
        double start = exp(-2 * b * x / a);
        double printed = b == 0
                ? (n * n - x * x) * (5.0 * n * n - x * x) / (3 * a * a)
                : pow((n - x) / b, 2)
                        + a / pow(b, 3) * (n - x + 4 * n * top - (n + x) * (top + start))
                        + a * a / (2 * pow(b, 4)) * (2 + top) * (top - start);
        assertClose(
                Diffusion.of(queue(rho), Boundary.REFLECTING).secondMoment(x, n).toDouble(), printed, 1e-11);
    }

    @ParameterizedTest
    @EnumSource(names = {"REFLECTING", "SHIFTED"})
    void withoutVarianceTheMeanIsTheFluids(Boundary boundary) {
        QueueModel regular =
                QueueModel.of(new Lognormal(1e-6, 1), new Lognormal(1e-6, 1)).withRho(1.25);
        assertClose(Diffusion.of(regular, boundary).mean(2, 7).toDouble(), 20, 1e-9);
        assertClose(Kimura.fluidTime(0.25, 2, 7), 20, 1e-15);
        assertThat(Kimura.fluidTime(0, 2, 7)).isInfinite();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3})
    void theClosedFormsOfTheMaximumEqualTheIntegralOverLevels(int start) {
        Diffusion diffusion = Diffusion.of(queue(1), Boundary.REFLECTING);
        double s = 0.2;
        double c = sqrt(2 * s / (2.0 / 3));
        assertClose(
                diffusion.meanMaximumTransform(s, start),
                (start + integral(y -> cosh(c * start) / cosh(c * y), start, 60)) / s,
                1e-9);
        double time = 5.0 + start;
        assertClose(
                diffusion.meanMaximumFromEmpty(time),
                diffusion.meanMaximum(0, 1000, time).value().toDouble(),
                1e-8);
        assertThatIllegalStateException()
                .isThrownBy(() -> Diffusion.of(queue(0.9), Boundary.REFLECTING).meanMaximumFromEmpty(time));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.7, 1.6})
    void theLimitOfTheLossIsThatOfALargeMarkovQueue(double rho) {
        QueueModel queue =
                QueueModel.of(law(0), law(0).withMean(0.25)).withCapacity(200).withRho(rho);
        double exact = value("birth-death", queue, Quantity.LOSS);
        assertThat(Kimura.limitingLoss(4 * rho, 4)).isCloseTo(exact, within(1e-14));
        assertThat(value("kimura-limit", queue, Quantity.LOSS)).isCloseTo(exact, within(1e-14));
    }

    @Property(tries = 40, seed = "1")
    void theDensitiesAreEquations314And317(
            @ForAll @DoubleRange(min = 0.5, max = 2) double rho,
            @ForAll @DoubleRange(max = 5.9) double x,
            @ForAll @IntRange(max = 5) int start) {
        double a = (rho + 1) / 3;
        double b = rho - 1;
        int n = 6;
        double c = sqrt(b * b + 2 * a * 0.3) / a;
        double apart = Math.abs(x - start);
        double transform = exp(b * (x - start) / a)
                / (a * c * ((a * c + b) * exp(2 * c * n) + a * c - b))
                * ((a * c + b) * (exp(-c * (apart - 2 * n)) - exp(c * (x + start)))
                        + (a * c - b) * (exp(-c * (x + start - 2 * n)) - exp(c * apart)));
        KimuraDensity density = KimuraDensity.of(queue(rho), Boundary.REFLECTING);
        assertClose(
                density.transformBeforeFull(x, start, Complex.ofCartesian(0.3, 0))
                        .real(),
                transform,
                1e-10);
        double knee = x + 1 - n;
        double shape = b == 0
                ? (n + 1 - x - Math.abs(knee)) / a
                : (exp(b * (knee - Math.abs(knee)) / a) - exp(2 * b * (x - n) / a)) / b;
        assertClose(
                density.stationary(x).value(),
                value("kimura-reflecting", queue(rho), Quantity.FULL_RATE) * shape,
                1e-10);
    }

    /** Equations 3.21 and 4.4. */
    @ParameterizedTest
    @CsvSource({
        "REFLECTING, kimura-reflecting, 0.8",
        "SHIFTED, kimura-shifted, 1",
        "SHIFTED, kimura-shifted-residual, 1.3"
    })
    void theCellsOfADensityAreTheChances(Boundary boundary, String method, double rho) {
        KimuraDensity density = method.endsWith("residual")
                ? KimuraDensity.ofResidual(queue(rho), boundary)
                : KimuraDensity.of(queue(rho), boundary);
        assertClose(density.fullLevel(), boundary == Boundary.SHIFTED ? 6 + 1 / 3.0 : 6, 1e-15);
        for (int n = 0; n < 6; n++) {
            double end = n == 5 ? density.fullLevel() : n + 1;
            double knee = Math.max(n, Math.min(end - 1e-9, density.fullLevel() - 1));
            DoubleUnaryOperator stationary = x -> density.stationary(x).value();
            assertClose(
                    (knee > n ? integral(stationary, n, knee) : 0) + integral(stationary, knee, end),
                    value(method, queue(rho), Measure.probabilityOf(n)),
                    1e-8);
        }
        assertClose(
                integral(x -> density.at(x, 3, 4).value(), 1, 2),
                value(method, queue(rho), measure(Quantity.P_AT, 3, 4, 1)),
                1e-7);
        assertClose(density.at(2.5, 3, 2000).value(), density.stationary(2.5).value(), 1e-7);
    }

    /** Equations 4.1 and 4.2 of Part II: at rho 1 the shift makes M/M/1/N exact. */
    @ParameterizedTest
    @ValueSource(ints = {0, 3, 4, 5})
    void atALoadOfOneTheChancesAreEven(int n) {
        QueueModel queue = QueueModel.of(law(0), law(0)).withCapacity(5);
        assertClose(value("birth-death", queue, Measure.probabilityOf(n)), 1 / 6.0, 1e-14);
        assertClose(value("kimura-reflecting", queue, Measure.probabilityOf(n)), (n == 4 ? 1 : 2) / 11.0, 1e-14);
        assertClose(value("kimura-shifted", queue, Measure.probabilityOf(n)), 1 / 6.0, 1e-14);
    }
}
