package io.queuecheck.analytic.birthdeath;

import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sqrt;

import io.queuecheck.analytic.internal.BeyondLimit;
import io.queuecheck.analytic.internal.Passage;
import io.queuecheck.analytic.internal.RandomWalk;
import io.queuecheck.analytic.internal.TwoExponentials;
import io.queuecheck.analytic.numerics.Inverted;
import io.queuecheck.analytic.numerics.LaplaceInversion;
import io.queuecheck.analytic.numerics.NearZero;
import io.queuecheck.analytic.numerics.Wide;
import org.apache.commons.numbers.complex.Complex;

/** The exact first-passage time of the M/M/1 queue: Kimura, Ohno and Mine (1979, I), equations 1.3 to 1.5. */
public final class Mm1Passage implements Passage {
    private static final double MAX_LEVELS = 1e5;

    private final double rho;
    private final double mu;
    private final RandomWalk walk;

    /** The queue with the given load and service rate. */
    public Mm1Passage(double rho, double mu) {
        this.rho = rho;
        this.mu = mu;
        double hold = 1 / (mu * (1 + rho));
        walk = new RandomWalk(log(rho), hold, hold * hold, rho * mu);
    }

    @Override
    public Wide mean(int start, int level) {
        return walk.mean(start, level);
    }

    @Override
    public Wide variance(int start, int level) {
        return walk.variance(start, level);
    }

    @Override
    public Complex logTransform(Complex s, int start, int level) {
        return form(s, start).logTransform(level - start);
    }

    /** Equation 1.3 in terms of u = α₊ − 1 and v = 1 − α₋, whose product is s/λ. */
    private TwoExponentials form(Complex s, int start) {
        Complex z = s.divide(mu);
        double sum = 1 + sqrt(rho);
        double gap = (1 - rho) / sum;
        Complex root = z.add(gap * gap).sqrt().multiply(z.add(sum * sum).sqrt());
        Complex offset = z.add(1 - rho);
        boolean upperIsLarge = offset.real() > 0;
        Complex large = (upperIsLarge ? root.add(offset) : root.subtract(offset)).divide(2 * rho);
        Complex small = z.divide(rho).divide(large);
        Complex u = upperIsLarge ? large : small;
        Complex v = upperIsLarge ? small : large;
        Complex rise = NearZero.log1p(u);
        Complex fall = v.abs() < 0.5 ? NearZero.log1p(v.negate()).negate() : rise.add(log(rho));
        return new TwoExponentials(
                rise,
                fall,
                u.divide(v).multiply(rise.add(fall).multiply(-(start + 1.0)).exp()));
    }

    /** Equation 6.22. */
    @Override
    public Inverted meanMaximum(int start, int ceiling, double time) {
        return LaplaceInversion.invert(s -> logSum(s, start, ceiling).subtract(s.log()), time)
                .plus(start);
    }

    private Complex logSum(Complex s, int start, int ceiling) {
        TwoExponentials form = form(s, start);
        Complex sum = Complex.ZERO;
        for (int height = 1; height <= ceiling - start; height++) {
            BeyondLimit.check(height, MAX_LEVELS, "levels");
            Complex term = form.logTransform(height).exp();
            sum = sum.add(term);
            if (term.abs() <= 1e-19 * sum.abs()) {
                break;
            }
        }
        return sum.log();
    }
}
