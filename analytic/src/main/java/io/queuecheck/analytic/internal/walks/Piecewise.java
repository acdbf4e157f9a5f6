package io.queuecheck.analytic.internal.walks;

import io.queuecheck.analytic.internal.times.TimeLaw;
import io.queuecheck.analytic.numerics.Quadrature;
import java.util.stream.IntStream;

/** A function that is a polynomial on each of some {@link Panels}, and 0 beyond them. */
final class Piecewise {
    private final Panels panels;
    private final double[] coefficients;
    private final double[] values = new double[Panels.TERMS];

    /** The coefficients go panel by panel, {@link Panels#TERMS} for each. */
    Piecewise(Panels panels, double[] coefficients) {
        this.panels = panels;
        this.coefficients = coefficients;
    }

    double[] coefficients() {
        return coefficients;
    }

    double at(int panel, double x) {
        Panels.legendre(2 * (x - panels.from(panel)) / (panels.to(panel) - panels.from(panel)) - 1, values);
        double sum = 0;
        for (int k = 0; k < Panels.TERMS; k++) {
            sum += coefficients[panel * Panels.TERMS + k] * values[k];
        }
        return sum;
    }

    /** E[f(x + X)] for a sign of 1, and E[f(x − X); X ≤ x] for −1. */
    double expect(TimeLaw law, double x, int sign) {
        double sum = 0;
        for (int i = 0; i < panels.count(); i++) {
            int panel = i;
            double one = sign * (panels.from(i) - x);
            double other = sign * (panels.to(i) - x);
            sum += law.expect(Math.min(one, other), Math.max(one, other), time -> at(panel, x + sign * time));
        }
        return sum;
    }

    double integral() {
        return IntStream.range(0, panels.count())
                .mapToDouble(i -> (panels.to(i) - panels.from(i)) * coefficients[i * Panels.TERMS])
                .sum();
    }

    /** The mean over X of the integral of f(x)·(X − x)^power from 0 to X, for a power of 0 or 1. */
    double expectIntegral(TimeLaw law, int power) {
        double sum = 0;
        double[] before = new double[2];
        for (int i = 0; i < panels.count(); i++) {
            int panel = i;
            sum += law.expect(panels.from(i), panels.to(i), time -> {
                double[] moments = moments(panel, time, before);
                return power == 0 ? moments[0] : time * moments[0] - moments[1];
            });
            System.arraycopy(moments(i, panels.to(i), before), 0, before, 0, 2);
        }
        return sum
                + law.expect(
                        panels.end(),
                        Double.POSITIVE_INFINITY,
                        time -> power == 0 ? before[0] : time * before[0] - before[1]);
    }

    /** The integrals of f and of x·f up to a time in a panel, given those up to the panel. */
    private double[] moments(int panel, double time, double[] before) {
        double[] moments = before.clone();
        Quadrature.nodes(panels.from(panel), time, (x, weight) -> {
            double value = weight * at(panel, x);
            moments[0] += value;
            moments[1] += x * value;
        });
        return moments;
    }

    /** The size of a panel's last two terms, which shows how much a polynomial misses there. */
    double roughness(int panel) {
        return Math.abs(coefficients[(panel + 1) * Panels.TERMS - 1])
                + Math.abs(coefficients[(panel + 1) * Panels.TERMS - 2]);
    }
}
