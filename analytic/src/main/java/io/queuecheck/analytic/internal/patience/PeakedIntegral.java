package io.queuecheck.analytic.internal.patience;

import static java.lang.StrictMath.exp;

import io.queuecheck.analytic.numerics.Quadrature;
import io.queuecheck.analytic.numerics.Wide;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The integral of e^h over positive times, where h has one main peak of any height and width, and may jump at known
 * edges. Panels double in width away from the start and away from the peak, so that no scale is missed.
 */
final class PeakedIntegral {
    private static final int OCTAVES_BELOW = 50;
    private static final int OCTAVES_ABOVE = 90;
    private static final int SEARCH_STEPS = 70;

    /** An edge is looked at from this share of itself away, which is beyond the rounding within which times tie. */
    private static final double BESIDE = 1e-10;

    private final DoubleUnaryOperator h;
    private final NavigableMap<Double, Double> heights = new TreeMap<>();
    private double mode;
    private double peak = Double.NEGATIVE_INFINITY;

    private PeakedIntegral(DoubleUnaryOperator h) {
        this.h = h;
    }

    /**
     * The integral.
     *
     * @param to may be infinite, if h falls at least linearly
     * @param scale any typical time
     * @param noise gives the absolute rounding error of h at a time
     */
    static Wide of(
            DoubleUnaryOperator h, double from, double to, double scale, double[] edges, DoubleUnaryOperator noise) {
        PeakedIntegral integral = new PeakedIntegral(h);
        double end = Math.min(to, from + Math.scalb(scale, OCTAVES_ABOVE));
        DoubleStream.concat(
                        IntStream.range(-OCTAVES_BELOW, OCTAVES_ABOVE).mapToDouble(k -> from + Math.scalb(scale, k)),
                        Arrays.stream(edges)
                                .flatMap(edge -> DoubleStream.of(edge * (1 - BESIDE), edge, edge * (1 + BESIDE))))
                .filter(x -> x > from && x < end)
                .forEach(integral::look);
        integral.look(from);
        integral.look(end);
        if (from >= end || integral.peak == Double.NEGATIVE_INFINITY) {
            return Wide.ZERO;
        }
        integral.climb();
        integral.surroundPeak(from, end);
        return Wide.exp(integral.peak).times(integral.sum(noise.applyAsDouble(integral.mode)));
    }

    private double look(double x) {
        double height = heights.computeIfAbsent(x, h::applyAsDouble);
        if (height > peak) {
            peak = height;
            mode = x;
        }
        return height;
    }

    /** Halves the panels on both sides of the highest point, until they are nearly level. */
    private void climb() {
        for (int step = 0; step < SEARCH_STEPS; step++) {
            double at = mode;
            List<Map.Entry<Double, Double>> sides = Stream.of(heights.lowerEntry(at), heights.higherEntry(at))
                    .filter(side -> side != null
                            && peak - side.getValue() > 1
                            && Math.abs(side.getKey() - at) > 2 * BESIDE * at)
                    .toList();
            if (sides.isEmpty()) {
                return;
            }
            sides.forEach(side -> look((side.getKey() + at) / 2));
        }
    }

    private void surroundPeak(double from, double end) {
        double at = mode;
        for (int side : new int[] {-1, 1}) {
            for (double reach = at / 2; reach > BESIDE * at; reach /= 2) {
                double x = at + side * reach;
                if (x > from && x < end && look(x) > peak - 1) {
                    break;
                }
            }
        }
    }

    private double sum(double noise) {
        double[] cuts = heights.keySet().stream().mapToDouble(x -> x).toArray();
        double[] values = heights.values().stream()
                .mapToDouble(height -> exp(height - peak))
                .toArray();
        double least = IntStream.range(1, cuts.length)
                .mapToDouble(i -> (cuts[i] - cuts[i - 1]) * Math.min(values[i - 1], values[i]))
                .sum();
        double sum = 0;
        for (int i = 1; i < cuts.length; i++) {
            if ((cuts[i] - cuts[i - 1]) * Math.max(values[i - 1], values[i]) > 1e-17 * least) {
                sum += Quadrature.integrate(
                        x -> exp(h.applyAsDouble(x) - peak), cuts[i - 1], cuts[i], (1e-13 + noise) * least);
            }
        }
        return sum;
    }
}
