package io.queuecheck.analytic.internal.mapfit;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;

import io.queuecheck.model.Decimals;
import io.queuecheck.model.Traffic;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.WeakHashMap;
import java.util.stream.IntStream;

/** Finds out whether the order of a log's service times matters, by replaying it with them shuffled. */
final class ServiceDependence {
    private static final double MIN_FACTOR = 1.5;
    private static final int MAX_SHUFFLES = 20;
    private static final int CUSTOMERS = 2_000_000;

    /** For each load, the factor by which shuffling changes the mean wait; 1 where chance explains it. */
    private static final Map<Traffic, List<Double>> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    private ServiceDependence() {}

    /** What is to be said at about this load, as a phrase without a full stop, if the order matters at any. */
    static Optional<String> of(Traffic traffic, double rho) {
        List<Double> factors = KNOWN.computeIfAbsent(traffic, ServiceDependence::factors);
        return IntStream.range(0, factors.size())
                .filter(i -> Math.abs(log(factors.get(i))) > log(MIN_FACTOR))
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(WaitCurve.LOADS.get(i) - rho)))
                .map(i -> "this log's service times depend on its arrivals or on each other, which an arrival process"
                        + " cannot carry: shuffling them multiplies the mean wait by "
                        + Decimals.text(factors.get(i), 2)
                        + " on one server at load " + Decimals.text(WaitCurve.LOADS.get(i)));
    }

    private static List<Double> factors(Traffic traffic) {
        int size = traffic.size();
        WaitCurve own = WaitCurve.replayed(traffic, 1, customer -> traffic.service(customer) / traffic.meanService());
        SplittableRandom random = new SplittableRandom(1);
        List<double[]> misses = new ArrayList<>();
        while (misses.size() < Math.max(1, Math.min(MAX_SHUFFLES, CUSTOMERS / size))) {
            // A stride without a common factor visits each service once, and takes no memory.
            long stride = random.nextInt(size / 10, size - size / 10);
            long offset = random.nextInt(size);
            if (BigInteger.valueOf(stride).gcd(BigInteger.valueOf(size)).equals(BigInteger.ONE)) {
                misses.add(WaitCurve.replayed(
                                traffic,
                                1,
                                customer -> traffic.service((int) ((offset + stride * customer) % size))
                                        / traffic.meanService())
                        .misses(own));
            }
        }
        return IntStream.range(0, WaitCurve.LOADS.size())
                .mapToObj(i -> misses.stream().mapToDouble(each -> each[i]).summaryStatistics())
                .map(range -> range.getMin() * range.getMax() > 0 ? exp(range.getAverage()) : 1)
                .toList();
    }
}
