package io.queuecheck.analytic.internal.traffic;

import io.queuecheck.model.Traffic;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Logs of known processes. */
final class MadeUpTraffic {
    private MadeUpTraffic() {}

    /** Poisson arrivals whose rate is a function of time, with exponential services whose mean is one too. */
    static Traffic poisson(long seed, int size, DoubleUnaryOperator rate, DoubleUnaryOperator meanService) {
        Random random = new Random(seed);
        double[] gaps = new double[size];
        double[] services = new double[size];
        double now = 0;
        for (int i = 0; i < size; i++) {
            gaps[i] = random.nextExponential() / rate.applyAsDouble(now);
            now += gaps[i];
            services[i] = random.nextExponential() * meanService.applyAsDouble(now);
        }
        return Traffic.of(size, i -> gaps[i], i -> services[i]);
    }

    /** A function of time that is high in a random fifth of the spells of a length, and else 1. */
    static DoubleUnaryOperator spells(double length, double high) {
        return time -> new SplittableRandom((long) (time / length)).nextInt(5) == 0 ? high : 1;
    }

    static double[] gaps(Traffic traffic) {
        return IntStream.range(1, traffic.size()).mapToDouble(traffic::gap).toArray();
    }
}
