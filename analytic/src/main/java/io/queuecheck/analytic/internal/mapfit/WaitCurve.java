package io.queuecheck.analytic.internal.mapfit;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;

import io.queuecheck.model.Traffic;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The mean wait at one server at each of the {@link #LOADS}, in mean service times. A light load feels the short bursts
 * of a log and a heavy one its slow swells, so the curve sums up every time scale as a queue does.
 */
public record WaitCurve(List<Double> waits) {
    /** The loads. */
    public static final List<Double> LOADS = List.of(0.1, 0.2, 0.35, 0.5, 0.6, 0.7, 0.8, 0.9);

    /** A short log is replayed until so many customers have been served. */
    private static final int MIN_CUSTOMERS = 300_000;

    /** Waits are compared with this much added, since those far below a service time hardly matter. */
    private static final double SLIGHT = 0.02;

    /** The log's own waits, with exponential service. The seed is fixed. */
    static WaitCurve replayed(Traffic traffic) {
        SplittableRandom random = new SplittableRandom(1);
        return replayed(
                traffic, Math.max(1, MIN_CUSTOMERS / traffic.size()), customer -> -log(1 - random.nextDouble()));
    }

    /** The waits by Lindley's recursion, in so many passes that each start empty. The services have mean 1. */
    static WaitCurve replayed(Traffic traffic, int passes, IntToDoubleFunction service) {
        double[] stretches = LOADS.stream()
                .mapToDouble(load -> 1 / (load * traffic.meanGap()))
                .toArray();
        double[] sums = new double[stretches.length];
        for (int pass = 0; pass < passes; pass++) {
            double[] waits = new double[stretches.length];
            for (int customer = 1; customer < traffic.size(); customer++) {
                double work = service.applyAsDouble(customer - 1);
                for (int i = 0; i < waits.length; i++) {
                    waits[i] = Math.max(0, waits[i] + work - stretches[i] * traffic.gap(customer));
                    sums[i] += waits[i];
                }
            }
        }
        return new WaitCurve(Arrays.stream(sums)
                .mapToObj(sum -> sum / passes / traffic.size())
                .toList());
    }

    /** The waits that a model predicts with exponential service; infinite where it cannot be solved. */
    static WaitCurve predicted(ArrivalModel model) {
        return new WaitCurve(LOADS.stream().map(model::meanWait).toList());
    }

    /** At each load, the logarithm of this wait over another's. */
    double[] misses(WaitCurve other) {
        return IntStream.range(0, waits.size())
                .mapToDouble(i -> other.miss(i, waits.get(i)))
                .toArray();
    }

    /** The logarithm of a wait over this curve's at the same load, which is given by its index. */
    double miss(int load, double wait) {
        return log((wait + SLIGHT) / (waits.get(load) + SLIGHT));
    }

    /** The greatest factor between this curve and another. */
    public double worstFactor(WaitCurve other) {
        return exp(Arrays.stream(misses(other)).map(Math::abs).max().orElseThrow());
    }
}
