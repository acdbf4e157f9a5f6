package io.queuecheck.analytic.embedded;

import static io.queuecheck.analytic.Closeness.assertClose;
import static io.queuecheck.analytic.Closeness.law;
import static io.queuecheck.analytic.Closeness.measure;
import static io.queuecheck.analytic.Closeness.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.queuecheck.analytic.AnalyticMethods;
import io.queuecheck.analytic.numerics.Wide;
import io.queuecheck.model.Deterministic;
import io.queuecheck.model.Erlang;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.Solution;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The equations of the papers on embedded chains, each against another route to the same number. */
class PapersEquationsTest {
    /** Solves the linear system of Proposition 1 as it is printed. */
    @Property(tries = 30, seed = "1")
    void theErlangKernelGivesTheTransformOfTheOverflowTime(
            @ForAll @IntRange(min = 1, max = 6) int phases,
            @ForAll @IntRange(min = 2, max = 9) int level,
            @ForAll @IntRange(max = 8) int from,
            @ForAll @DoubleRange(min = 0.01, max = 3) double s,
            @ForAll @DoubleRange(min = 0.3, max = 2) double gap) {
        ErlangKernel kernel = new ErlangKernel(new Erlang(phases, gap), 1.3);
        int start = from % level;
        RealMatrix system = MatrixUtils.createRealIdentityMatrix(level - 1);
        RealVector direct = new ArrayRealVector(level - 1);
        for (int i = 0; i < level - 1; i++) {
            direct.setEntry(i, kernel.betweenArrivals(s, i, level - 1));
            for (int j = 0; j < level - 1; j++) {
                system.addToEntry(i, j, -kernel.betweenArrivals(s, i, j));
            }
        }
        RealVector onward = new LUDecomposition(system).getSolver().solve(direct);
        double transform = kernel.toFirstArrival(s, start, level - 1)
                + IntStream.range(0, level - 1)
                        .mapToDouble(j -> kernel.toFirstArrival(s, start, j) * onward.getEntry(j))
                        .sum();
        assertClose(
                transform,
                Gim1Passage.of(kernel.arrival(), 1.3)
                        .logTransform(Complex.ofCartesian(s, 0), start, level)
                        .exp()
                        .real(),
                1e-10);
    }

    @Property(tries = 30, seed = "1")
    void equationOneOfBrunAndGarciaGivesTheDistributionAtArrivals(
            @ForAll @IntRange(max = 4) int service,
            @ForAll @IntRange(min = 1, max = 30) int capacity,
            @ForAll @DoubleRange(min = 0.3, max = 2) double rho) {
        QueueModel queue =
                QueueModel.of(law(0), law(service)).withCapacity(capacity).withRho(rho);
        Solution other =
                AnalyticMethods.named(service < 4 ? "phase-type" : "ph-g-1").solve(queue);
        List<Wide> shares = BrunGarcia.distributionByServices(queue);
        assertThat(shares).hasSize(capacity + 1);
        for (int n = 0; n <= capacity; n++) {
            assertClose(
                    shares.get(n).toDouble(),
                    other.answer(Measure.probabilityOf(n)).value(),
                    1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.8, 0.5", "0.8, -0.5", "1.5, 0.2"})
    void theGeneratingFunctionsSumTheCoefficientsOfPropositionOne(double rho, double z) {
        double sum = 0;
        double differences = 0;
        double before = 0;
        for (int n = 0; n < 60; n++) {
            double b = BrunGarcia.coefficient(n, BigDecimal.valueOf(rho), MathContext.DECIMAL64)
                    .doubleValue();
            sum += b * StrictMath.pow(z, n);
            differences += (b - before) * StrictMath.pow(z, n);
            before = b;
        }
        assertClose(BrunGarcia.generatingFunction(z, rho), sum, 1e-12);
        assertClose(BrunGarcia.generatingFunctionOfDifferences(z, rho), differences, 1e-12);
        assertClose(
                Mg1.of(QueueModel.of(law(0), new Deterministic(3)).withRho(rho)).generatingFunction(z), 3 * sum, 1e-12);
    }

    /** The paper does not say how it counts, so only the leading terms can be checked. */
    @Test
    void tableOneCountsTheProductsOfBothAlgorithms() {
        int capacity = 1000;
        // Each a_n of equation 2 has n + 1 products, and so has each P_k of equation 1.
        long products = IntStream.range(1, capacity).mapToLong(n -> n + 1).sum();
        assertClose(BrunGarcia.Operations.ofRecursion(capacity).multiplications(), products, 0.01);
        assertClose(BrunGarcia.Operations.ofServices(capacity).multiplications(), products, 0.01);
        assertThat(BrunGarcia.Operations.ofRecursion(10)).isEqualTo(new BrunGarcia.Operations(90, 20, 65, 10));
        assertThat(BrunGarcia.Operations.ofServices(10)).isEqualTo(new BrunGarcia.Operations(65, 100, 85, 65));
    }

    /** With exponential service π(z) = 1/(1 + rho·(1 − z)), whose roots are 1 and 1/rho. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 1.001, 4})
    void theRootOfCooperAndTiltIsTheChanceThatABusyPeriodEnds(double rho) {
        Mg1 queue = Mg1.of(QueueModel.of(law(0), law(0)).withRho(rho));
        assertClose(queue.smallestRoot(), Math.min(1, 1 / rho), 1e-11);
        double z = 0.9 * queue.smallestRoot();
        assertClose(queue.generatingFunction(z), 1 / ((1 - z) * (1 - rho * z)), 1e-12);
        assertThatIllegalArgumentException().isThrownBy(() -> queue.generatingFunction(1.01 * queue.smallestRoot()));
    }

    @Property(tries = 30, seed = "1")
    void equationSixteenGivesTheBusyPeriodOfTheMarkovChain(
            @ForAll @IntRange(max = 3) int service,
            @ForAll @IntRange(min = 1, max = 20) int places,
            @ForAll @IntRange(max = 19) int more,
            @ForAll @DoubleRange(min = 0.3, max = 2) double rho) {
        QueueModel queue =
                QueueModel.of(law(0), law(service)).withCapacity(places + 1).withRho(rho);
        int start = 1 + more % places;
        assertClose(
                Mg1.of(queue).meanBusyPeriodByLastPlace(places, start).toDouble(),
                value("phase-type", queue, measure(Quantity.BUSY_PERIOD_MEAN, start, 0, 0)),
                1e-9);
    }
}
