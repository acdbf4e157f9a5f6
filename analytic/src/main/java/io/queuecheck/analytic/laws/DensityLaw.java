package io.queuecheck.analytic.laws;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.log1p;
import static java.lang.StrictMath.sqrt;

import io.queuecheck.analytic.internal.BeyondLimit;
import io.queuecheck.analytic.internal.times.LogScale;
import io.queuecheck.analytic.numerics.IncompleteGamma;
import io.queuecheck.analytic.numerics.Quadrature;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.complex.Complex;

/** A continuous law without phases, handled by quadrature on the logarithmic scale. */
final class DensityLaw extends NodeLaw {
    private static final double VANISHED = 45;

    private final LogScale law;
    private final double[] panels;
    private final double inside;

    DensityLaw(LogScale law) {
        this.law = law;
        panels = law.panels();
        inside = law.mode() < law.high() ? law.mode() : (panels[panels.length - 2] + law.high()) / 2;
    }

    @Override
    public Counts counts(double rate) {
        double logRate = log(rate);
        return new Counts() {
            @Override
            public double logNone() {
                return integral(y -> law.logDensity().applyAsDouble(y) - exp(y + logRate));
            }

            @Override
            public double logExactly(int k) {
                return integral(y -> law.logDensity().applyAsDouble(y) + IncompleteGamma.logPoisson(k, y + logRate));
            }

            /** The (k + 1)-th event comes while X lasts. */
            @Override
            public double logTail(int k) {
                return whileLasting(u -> IncompleteGamma.logPoisson(k, u));
            }

            /** Each event that comes while X lasts, and after k others, counts once. */
            @Override
            public double logExcess(int k) {
                return whileLasting(u -> IncompleteGamma.logLower(k, u));
            }

            private double whileLasting(DoubleUnaryOperator logChance) {
                return integral(
                        y -> law.logSurvival().applyAsDouble(y) + y + logRate + logChance.applyAsDouble(y + logRate));
            }
        };
    }

    private double integral(DoubleUnaryOperator logIntegrand) {
        return Quadrature.logIntegral(logIntegrand, inside, panels);
    }

    @Override
    double points(Complex s, double rate, int limit, Quadrature.NodeSink sink) {
        double end = log(exp(law.mode()) + VANISHED / s.real());
        double frequency = s.abs();
        double countsEnd = limit + 10 * sqrt(limit) + VANISHED;
        double flat = log(1e-17 / (frequency + rate));
        double y = panels[0];
        int used = 0;
        for (int i = 1; i < panels.length && y < end; i++) {
            while (y < panels[i] && y < end) {
                BeyondLimit.check(++used, 2e4, "quadrature panels");
                double x = exp(y);
                double pace = frequency + (rate * x < countsEnd ? rate / sqrt(1 + rate * x) : 0);
                double step = y < flat - 2 ? flat - y : Math.min(2, log1p(4 / (pace * x)));
                double to = Math.min(panels[i], y + step);
                Quadrature.nodes(
                        y,
                        to,
                        (at, weight) -> sink.accept(
                                exp(at), weight * exp(law.logDensity().applyAsDouble(at))));
                y = to;
            }
        }
        return exp(law.logSurvival().applyAsDouble(y));
    }
}
