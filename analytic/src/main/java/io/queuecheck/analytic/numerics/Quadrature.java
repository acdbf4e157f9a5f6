package io.queuecheck.analytic.numerics;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Adaptive Gauss–Legendre integration. */
public final class Quadrature {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(12);
    private static final int MAX_DEPTH = 14;
    private static final double NEGLIGIBLE_DROP = 45;

    private Quadrature() {}

    /** Receives the points of a rule. */
    @FunctionalInterface
    public interface NodeSink {
        /** Takes one point and its weight. */
        void accept(double point, double weight);
    }

    /** Hands out the points of the rule on one panel. */
    public static void nodes(double from, double to, NodeSink sink) {
        double half = (to - from) / 2;
        for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
            sink.accept(from + half * (1 + RULE.getPoint(i)), half * RULE.getWeight(i));
        }
    }

    /** The integral, by halving panels until their halves agree with them to the absolute tolerance. */
    public static double integrate(DoubleUnaryOperator f, double from, double to, double tolerance) {
        return refine(f, from, to, panel(f, from, to), tolerance, MAX_DEPTH);
    }

    private static double panel(DoubleUnaryOperator f, double from, double to) {
        double half = (to - from) / 2;
        return half * RULE.integrate(u -> f.applyAsDouble(from + half * (1 + u)));
    }

    private static double refine(
            DoubleUnaryOperator f, double from, double to, double whole, double tolerance, int depth) {
        double middle = (from + to) / 2;
        double left = panel(f, from, middle);
        double right = panel(f, middle, to);
        if (depth == 0 || Math.abs(left + right - whole) <= tolerance) {
            return left + right;
        }
        return refine(f, from, middle, left, tolerance, depth - 1) + refine(f, middle, to, right, tolerance, depth - 1);
    }

    /**
     * The logarithm of the integral of e^g, to full relative accuracy however small it is.
     *
     * @param g a concave function, which may be −∞ outside an interval
     * @param inside a point at which g is finite
     * @param breaks sorted points at which g may turn sharply
     */
    public static double logIntegral(DoubleUnaryOperator g, double inside, double[] breaks) {
        double mode = mode(g, inside);
        double peak = g.applyAsDouble(mode);
        double from = reach(g, mode, -1, peak - NEGLIGIBLE_DROP);
        double to = reach(g, mode, 1, peak - NEGLIGIBLE_DROP);
        double[] edges = DoubleStream.concat(
                        DoubleStream.of(from, mode, to), Arrays.stream(breaks).filter(y -> y > from && y < to))
                .sorted()
                .toArray();
        // By concavity the integral is at least (to − from) / (2·drop); the rounding of g sets the floor.
        double tolerance = (to - from) * 1e-15 * Math.max(10, Math.abs(peak));
        double sum = 0;
        for (int i = 1; i < edges.length; i++) {
            sum += integrate(y -> exp(g.applyAsDouble(y) - peak), edges[i - 1], edges[i], tolerance);
        }
        return peak + log(sum);
    }

    private static double reach(DoubleUnaryOperator g, double start, int direction, double floor) {
        double step = 1e-3;
        while (step > 1e-15 && g.applyAsDouble(start + direction * step) < floor) {
            step /= 16;
        }
        while (g.applyAsDouble(start + direction * step) >= floor) {
            step *= 2;
        }
        return start + direction * step;
    }

    /** A section search that keeps the best point inside its bracket, so that it copes with values of −∞. */
    private static double mode(DoubleUnaryOperator g, double inside) {
        double best = inside;
        double top = g.applyAsDouble(best);
        double low = reach(g, best, -1, top);
        double high = reach(g, best, 1, top);
        for (int i = 0; i < 80 && high - low > 1e-9; i++) {
            double trial = best + 0.382 * (high - best > best - low ? high - best : low - best);
            double value = g.applyAsDouble(trial);
            double edge = value > top ? best : trial;
            if (value > top) {
                best = trial;
                top = value;
            }
            if (edge < best) {
                low = edge;
            } else {
                high = edge;
            }
        }
        return best;
    }
}
