package io.queuecheck.analytic.internal.times;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sqrt;

import io.queuecheck.analytic.numerics.IncompleteGamma;
import io.queuecheck.model.Decimals;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.Erlang;
import io.queuecheck.model.Gamma;
import io.queuecheck.model.Lognormal;
import io.queuecheck.model.Pareto;
import io.queuecheck.model.Uniform;
import io.queuecheck.model.Weibull;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;

/**
 * A continuous law as that of Y = log X. On this scale the density and survival function of each supported law are
 * log-concave, and neither heavy tails nor a density that is unbounded at 0 need special care.
 *
 * @param logDensity the logarithm of the density of Y
 * @param logSurvival log P(Y &gt; y)
 * @param mode where the density peaks
 * @param low the lower end of the support
 * @param high the upper end of the support
 * @param spread a step within which the density changes little near its mode
 */
public record LogScale(
        DoubleUnaryOperator logDensity,
        DoubleUnaryOperator logSurvival,
        double mode,
        double low,
        double high,
        double spread) {
    private static final double NEVER = Double.NEGATIVE_INFINITY;
    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    /** The form of a law that has a density and no phases, or of an Erlang law. */
    public static LogScale of(Distribution law) {
        double spread = Math.min(0.5, sqrt(law.scv()));
        if (law instanceof Lognormal lognormal) {
            return normal(lognormal.logMean(), lognormal.logDeviation(), spread);
        }
        if (law instanceof Weibull weibull) {
            double shape = weibull.shape();
            double mode = log(weibull.scale());
            DoubleUnaryOperator survival = y -> -exp(shape * (y - mode));
            return new LogScale(
                    y -> log(shape) + shape * (y - mode) + survival.applyAsDouble(y),
                    survival,
                    mode,
                    NEVER,
                    ENDLESS,
                    spread);
        }
        if (law instanceof Pareto pareto) {
            double shape = pareto.shape();
            double low = log(pareto.minimum());
            return new LogScale(
                    y -> y < low ? NEVER : log(shape) - shape * (y - low),
                    y -> -shape * Math.max(0, y - low),
                    low,
                    low,
                    ENDLESS,
                    spread);
        }
        if (law instanceof Uniform uniform) {
            double low = log(uniform.min());
            double high = log(uniform.max());
            double logWidth = log(-expm1(low - high));
            return new LogScale(
                    y -> y < low || y > high ? NEVER : y - high - logWidth,
                    y -> y >= high ? NEVER : log(-expm1(Math.max(y, low) - high)) - logWidth,
                    high,
                    low,
                    high,
                    spread);
        }
        if (law instanceof Gamma || law instanceof Erlang) {
            double shape = Decimals.tidy(1 / law.scv());
            double logRate = log(shape / law.mean());
            return new LogScale(
                    y -> log(shape) + IncompleteGamma.logPoisson(shape, y + logRate),
                    y -> IncompleteGamma.logUpper(shape, y + logRate),
                    log(law.mean()),
                    NEVER,
                    ENDLESS,
                    spread);
        }
        throw new IllegalArgumentException(law + " has no density here");
    }

    private static LogScale normal(double mean, double deviation, double spread) {
        double logNorm = log(deviation * sqrt(2 * Math.PI));
        DoubleUnaryOperator scaled = y -> (y - mean) / (deviation * sqrt(2));
        return new LogScale(
                scaled.andThen(z -> -z * z - logNorm),
                scaled.andThen(z -> z < 1 ? log(Erfc.value(z) / 2) : log(Erfcx.value(z) / 2) - z * z),
                mean,
                NEVER,
                ENDLESS,
                spread);
    }

    /** Edges of panels on each of which the density is smooth, out to where it has fallen by e^690. */
    public double[] panels() {
        DoubleStream.Builder edges = DoubleStream.builder().add(mode);
        double peak = logDensity.applyAsDouble(mode);
        for (int direction = -1; direction <= 1; direction += 2) {
            double y = mode;
            double drop = 0;
            for (double step = spread; drop < 690 && y != (direction < 0 ? low : high); ) {
                double next = Math.max(low, Math.min(high, y + direction * step));
                double nextDrop = peak - logDensity.applyAsDouble(next);
                if (nextDrop > 1.2 * drop + 2) {
                    step /= 2;
                } else {
                    y = next;
                    drop = nextDrop;
                    edges.add(y);
                    step *= 1.5;
                }
            }
        }
        return edges.build().sorted().toArray();
    }
}
