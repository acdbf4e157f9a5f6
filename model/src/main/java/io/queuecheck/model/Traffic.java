package io.queuecheck.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The customers of a log, in order of arrival: the time since the one before and, if it was logged, the service time.
 * Immutable. It takes 8 bytes a customer, or 16 with service times.
 */
public final class Traffic implements Serializable {
    private static final long serialVersionUID = 1;

    private final double[] gaps;
    private final double[] services;
    private final double span;
    private final double meanService;
    private final long digest;

    private Traffic(double[] gaps, double[] services) {
        this.gaps = gaps;
        this.services = services;
        span = Arrays.stream(gaps).sum();
        meanService = Arrays.stream(services).sum() / gaps.length;
        digest = digest(services, digest(gaps, 0));
        Require.that(span > 0, "a log needs two different arrival times or more");
        Require.that(services.length == 0 || meanService > 0, "every service time is 0");
    }

    /**
     * Arrivals whose service times were not logged.
     *
     * @param size the number of customers, from 2
     * @param gap for each customer from 1 on, the time since the one before; from 0 to 1e100
     * @throws IllegalArgumentException if a time is out of range, or all arrive at once
     */
    public static Traffic ofArrivals(int size, IntToDoubleFunction gap) {
        return new Traffic(gaps(size, gap), new double[0]);
    }

    /**
     * Arrivals, each with its own service time.
     *
     * @param size the number of customers, from 2
     * @param gap for each customer from 1 on, the time since the one before; from 0 to 1e100
     * @param service for each customer from 0 on, the service time; from 0 to 1e100
     * @throws IllegalArgumentException if a time is out of range, all arrive at once, or no service takes time
     */
    public static Traffic of(int size, IntToDoubleFunction gap, IntToDoubleFunction service) {
        return new Traffic(gaps(size, gap), times(size, service));
    }

    private static double[] gaps(int size, IntToDoubleFunction gap) {
        return times(Math.max(0, size), i -> i == 0 ? 0 : gap.applyAsDouble(i));
    }

    private static double[] times(int size, IntToDoubleFunction time) {
        double[] times = new double[size];
        for (int i = 0; i < size; i++) {
            times[i] = time.applyAsDouble(i) + 0.0;
            Require.between("each time", times[i], 0, 1e100);
        }
        return times;
    }

    private static long digest(double[] times, long start) {
        long hash = start;
        for (double time : times) {
            hash = (hash + Double.doubleToLongBits(time) + 1) * 0x9e3779b97f4a7c15L;
            hash ^= hash >>> 29;
        }
        return hash;
    }

    /** The number of customers. */
    public int size() {
        return gaps.length;
    }

    /**
     * The time since the arrival before; 0 for the first.
     *
     * @param customer from 0 to {@link #size()} − 1
     */
    public double gap(int customer) {
        return gaps[customer];
    }

    /** Whether service times were logged. */
    public boolean hasServices() {
        return services.length > 0;
    }

    /**
     * The service time, if they were logged.
     *
     * @param customer from 0 to {@link #size()} − 1
     */
    public double service(int customer) {
        return services[customer];
    }

    /** The time from the first arrival to the last. */
    public double span() {
        return span;
    }

    /** The span over the number of gaps. The arrival rate is its inverse. */
    public double meanGap() {
        return span / (size() - 1);
    }

    /** The mean service time; 0 if none was logged. */
    public double meanService() {
        return meanService;
    }

    /** A checksum of the times and their order. It does not depend on the format that they were read from. */
    public long digest() {
        return digest;
    }

    /**
     * Some consecutive customers, as a log of their own.
     *
     * @param from the first, counted from 0
     * @param to the one after the last
     * @throws IllegalArgumentException if they all arrive at once, or none of their services takes time
     */
    public Traffic part(int from, int to) {
        return new Traffic(
                gaps(to - from, i -> gaps[from + i]),
                hasServices() ? Arrays.copyOfRange(services, from, to) : services);
    }

    /** The law of the gaps, without their order. Each call sorts them. */
    public Distribution gapLaw() {
        return law(Arrays.copyOfRange(gaps, 1, size()));
    }

    /**
     * The law of the service times, without their order. Each call sorts them.
     *
     * @throws IllegalArgumentException if none was logged
     */
    public Distribution serviceLaw() {
        return law(services.clone());
    }

    private static Distribution law(double[] times) {
        Empirical law = Empirical.adopting(times);
        return law.scv() == 0 ? new Deterministic(law.mean()) : law;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Traffic traffic
                && digest == traffic.digest
                && Arrays.equals(gaps, traffic.gaps)
                && Arrays.equals(services, traffic.services);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(digest);
    }

    @Override
    public String toString() {
        return size() + " rows #" + HexFormat.of().toHexDigits(digest).substring(0, 12);
    }
}
