package io.queuecheck.analytic.kimura;

import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;
import static java.lang.StrictMath.tanh;

import io.queuecheck.analytic.internal.Assumption;
import io.queuecheck.analytic.internal.Passage;
import io.queuecheck.analytic.internal.RandomWalk;
import io.queuecheck.analytic.internal.TwoExponentials;
import io.queuecheck.analytic.numerics.Inverted;
import io.queuecheck.analytic.numerics.LaplaceInversion;
import io.queuecheck.analytic.numerics.NearZero;
import io.queuecheck.analytic.numerics.Phi;
import io.queuecheck.analytic.numerics.Quadrature;
import io.queuecheck.analytic.numerics.Wide;
import io.queuecheck.model.QueueModel;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.complex.Complex;

/** The Brownian motion that stands for the number present in a GI/G/1 queue: Kimura, Ohno and Mine (1979, I). */
public final class Diffusion implements Passage {
    static final List<Assumption> ASSUMPTIONS = List.of(
            Assumption.ONE_SERVER, Assumption.SINGLE_ARRIVALS, Assumption.FINITE_VARIANCES, Assumption.RANDOMNESS);

    private final Boundary boundary;
    private final double lambda;
    private final double a;
    private final double b;
    private final double theta;
    private final double shift;

    private Diffusion(QueueModel queue, Boundary boundary) {
        this.boundary = boundary;
        lambda = queue.lambda();
        a = lambda * queue.arrival().scv() + queue.mu() * queue.service().scv();
        b = queue.mu() * (queue.rho() - 1);
        theta = 2 * b / a;
        shift = boundary == Boundary.SHIFTED ? (queue.arrival().scv() + 1) / 4 : 0;
    }

    /** The diffusion for a queue with one server, single arrivals, and variances that are finite and not both 0. */
    public static Diffusion of(QueueModel queue, Boundary boundary) {
        Assumption.require(queue, ASSUMPTIONS);
        if (boundary == Boundary.RETURN) {
            Assumption.require(queue, List.of(Assumption.POISSON_ARRIVALS));
        }
        return new Diffusion(queue, boundary);
    }

    double infinitesimalVariance() {
        return a;
    }

    /** 2b/a. */
    double theta() {
        return theta;
    }

    /** Δ for the shifted barrier, else 0: equation 4.1, and 4.3 of Part II. */
    public double shift() {
        return shift;
    }

    /**
     * Equations 3.14, 4.3 and 4.9. The printed forms divide by the drift squared; this one has only positive terms, and
     * is also accurate as the drift nears 0.
     */
    @Override
    public Wide mean(int start, int level) {
        if (boundary == Boundary.RETURN) {
            return walk().mean(start, level);
        }
        double x = start + shift;
        double height = level - start;
        Wide climb = Wide.exp(-theta * x).times(Phi.of(2, -theta * height)).times(height);
        return Phi.of(1, -theta * x).times(x).plus(climb).times(2 * height / a);
    }

    /** Equations 3.16 and 4.4, and for the elementary return what follows from 4.6. */
    @Override
    public Wide variance(int start, int level) {
        if (boundary == Boundary.RETURN) {
            return walk().variance(start, level);
        }
        double x = start + shift;
        double height = level - start;
        double top = x + height;
        if (Math.abs(theta) * top <= 2) {
            return Wide.of(varianceSeries(x, height)).over(a).over(a).times(4);
        }
        Wide atTop = Wide.exp(-theta * top);
        Wide atStart = Wide.exp(-theta * x);
        Wide change = atStart.times(Phi.of(1, -theta * height)).times(-theta * height);
        Wide weighted = atTop.times(height).plus(change.times(x));
        Wide sum = atTop.plus(atStart)
                .plus(4)
                .times(change)
                .plus(weighted.times(2).plus(height).times(2 * theta));
        return sum.times(4 / pow(theta, 4)).over(a).over(a);
    }

    /** Equation 3.15: E[T²], which is the variance plus the squared mean. */
    @Override
    public Wide secondMoment(int start, int level) {
        return Passage.super.secondMoment(start, level);
    }

    /** The power series of 3.16 in θ, with each top^k − x^k built up without a subtraction. */
    private double varianceSeries(double x, double height) {
        double top = x + height;
        double difference = height * (top + x) * (top * top + x * x) / 24;
        double power = x * x * x * x / 24;
        double sum = 0;
        for (int k = 4; k < 45; k++) {
            sum += (Math.scalb(1.0, k) + 4 - 4 * k) * difference;
            difference = -theta * (top * difference + height * power) / (k + 1);
            power *= -theta * x / (k + 1);
        }
        return sum;
    }

    /** The diffusion watched at whole numbers. The time to leave (k − 1, k + 1) is independent of the side. */
    private RandomWalk walk() {
        double beta = Math.abs(theta) / 2;
        double mean = beta == 0 ? 1 : tanh(beta) / beta;
        // (tanh β − β·sech² β) / β³, by way of (sinh 2β − 2β) / (2β)³ = (φ₃(2β) + φ₃(−2β)) / 2.
        Wide coshSquared = Wide.exp(2 * beta).plus(Wide.exp(-2 * beta)).plus(2).over(4);
        double variance = Phi.of(3, 2 * beta)
                .plus(Phi.of(3, -2 * beta))
                .times(2)
                .over(coshSquared)
                .toDouble();
        return new RandomWalk(theta, mean / a, variance / (a * a), lambda);
    }

    /** Equations 3.6, 4.2 and 4.6. */
    @Override
    public Complex logTransform(Complex s, int start, int level) {
        return logTransformTo(s, start, level);
    }

    /** To any real level. The elementary return passes every level up to 1 with its jump from 0. */
    private Complex logTransformTo(Complex s, int start, double level) {
        Exponents exponents = exponents(s);
        Complex rise = exponents.rise();
        Complex fall = exponents.fall();
        Complex decay = rise.add(fall).multiply(-(start + shift));
        if (boundary != Boundary.RETURN) {
            return new TwoExponentials(rise, fall, rise.divide(fall).multiply(decay.exp())).logTransform(level - start);
        }
        if (start == 0) {
            Complex rest = NearZero.log1p(s.divide(lambda)).negate();
            return level <= 1 ? rest : rest.add(logTransformTo(s, 1, level));
        }
        Complex growing = s.subtract(NearZero.expm1(fall.negate()).multiply(lambda));
        Complex decaying = decay.add(rise)
                .exp()
                .multiply(NearZero.expm1(rise.negate()))
                .multiply(-lambda)
                .subtract(s.multiply(decay.exp()));
        return new TwoExponentials(rise, fall, decaying.divide(growing)).logTransform(level - start);
    }

    /** c − b/a and c + b/a, with c as in equation 3.7. */
    record Exponents(Complex rise, Complex fall) {}

    /** The smaller of the two comes from their product, 2s/a, and not from a difference. */
    Exponents exponents(Complex s) {
        Complex product = s.multiply(2 / a);
        Complex large = product.add(theta * theta / 4).sqrt().add(Math.abs(theta) / 2);
        Complex small = product.divide(large);
        return b > 0 ? new Exponents(small, large) : new Exponents(large, small);
    }

    /**
     * Equation 5.7: the Laplace transform of the mean maximum of an unbounded queue, at a real s above 0.
     *
     * @throws IllegalStateException unless rho is 1 and the barrier is the reflecting one
     */
    public double meanMaximumTransform(double s, int start) {
        requireClosedMaximum();
        double c = sqrt(2 * s / a);
        // With u = e^(−cx), the printed (π − 2·atan(1/u))·cosh(cx) is (1 + u²)·atan(u)/u, which cannot overflow.
        double u = StrictMath.exp(-c * start);
        return (start + (1 + u * u) * (u < 1e-9 ? 1 : StrictMath.atan(u) / u) / c) / s;
    }

    /**
     * Equation 5.8: the mean maximum up to a time, of an unbounded queue that starts empty.
     *
     * @throws IllegalStateException unless rho is 1 and the barrier is the reflecting one
     */
    public double meanMaximumFromEmpty(double time) {
        requireClosedMaximum();
        return sqrt(Math.PI * a * time / 2);
    }

    private boolean hasClosedMaximum() {
        return b == 0 && boundary == Boundary.REFLECTING;
    }

    private void requireClosedMaximum() {
        if (!hasClosedMaximum()) {
            throw new IllegalStateException("the closed forms need rho 1 and the reflecting barrier");
        }
    }

    /** Equation 5.5, integrated over the level after inversion; 5.8 where that applies. */
    @Override
    public Inverted meanMaximum(int start, int ceiling, double time) {
        if (hasClosedMaximum() && start == 0 && ceiling == QueueModel.UNBOUNDED) {
            return new Inverted(Wide.of(meanMaximumFromEmpty(time)), Wide.ZERO);
        }
        double[] worstError = {0};
        DoubleUnaryOperator reached = level -> {
            Inverted chance =
                    LaplaceInversion.invert(s -> logTransformTo(s, start, level).subtract(s.log()), time);
            worstError[0] = Math.max(worstError[0], chance.error().toDouble());
            return chance.value().toDouble();
        };
        double sum = 0;
        double from = start;
        double width = Math.min(1, sqrt(a * time));
        if (boundary == Boundary.RETURN && start == 0) {
            sum = -expm1(-lambda * time);
            from = 1;
        }
        for (; from < ceiling && (sum == 0 || reached.applyAsDouble(from) * width > 1e-13 * sum); width *= 2) {
            double to = Math.min(ceiling, from + width);
            sum += Quadrature.integrate(reached, from, to, 1e-10 * width);
            from = to;
        }
        return new Inverted(Wide.of(start + sum), Wide.of(worstError[0] * sum));
    }
}
