package io.queuecheck.compare.estimate;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * How to simulate. What is null is chosen automatically.
 *
 * @param seed the seed
 * @param confidence the confidence of intervals
 * @param precision the half-width to reach, relative to the value: by default 1%, and 5% for rare events
 * @param maxCustomers the budget for each engine, and for each measure that has a start
 * @param replications the number of replications
 * @param customers fixes the customers that each replication measures, or its trials for a measure that has a start
 * @param warmup fixes the customers that each replication lets pass first
 */
public record SimulationSettings(
        long seed,
        double confidence,
        @Nullable Double precision,
        long maxCustomers,
        @Nullable Integer replications,
        @Nullable Long customers,
        @Nullable Long warmup)
        implements Serializable {

    /** Seed 1, 95% confidence, a budget of 1e9 customers, and all else automatic. */
    public static final SimulationSettings DEFAULT =
            new SimulationSettings(1, 0.95, null, 1_000_000_000L, null, null, null);

    private static final long MAX_CUSTOMERS = 1_000_000_000_000_000L;

    /**
     * Checks the ranges.
     *
     * @throws IllegalArgumentException if a parameter is outside its range
     */
    public SimulationSettings {
        require(confidence >= 0.5 && confidence <= 0.999999, "confidence must be from 0.5 to 0.999999");
        require(
                precision == null || (precision >= 1e-6 && precision < 1),
                "precision must be from 1e-6 to below 1. For a percentage, write 1%");
        require(maxCustomers >= 1000 && maxCustomers <= MAX_CUSTOMERS, "max_customers must be from 1000 to 1e15");
        require(
                replications == null || (replications >= 2 && replications <= 100_000),
                "replications must be from 2 to 100000");
        require(
                customers == null || (customers >= 1 && customers <= MAX_CUSTOMERS),
                "customers must be from 1 to 1e15");
        require(warmup == null || (warmup >= 0 && warmup <= MAX_CUSTOMERS), "warmup must be from 0 to 1e15");
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }

    /**
     * These settings with another seed.
     *
     * @param seed any number; the same one gives the same results
     */
    public SimulationSettings withSeed(long seed) {
        return new SimulationSettings(seed, confidence, precision, maxCustomers, replications, customers, warmup);
    }

    /**
     * These settings with another precision.
     *
     * @param precision the half-width to reach over the value, from 1e-6 to below 1
     * @throws IllegalArgumentException if a parameter is outside its range
     */
    public SimulationSettings withPrecision(double precision) {
        return new SimulationSettings(seed, confidence, precision, maxCustomers, replications, customers, warmup);
    }

    /**
     * These settings with another confidence.
     *
     * @param confidence the chance that an interval covers, from 0.5 to 0.999999
     * @throws IllegalArgumentException if a parameter is outside its range
     */
    public SimulationSettings withConfidence(double confidence) {
        return new SimulationSettings(seed, confidence, precision, maxCustomers, replications, customers, warmup);
    }

    /**
     * These settings with another budget.
     *
     * @param maxCustomers the most customers to simulate, from 1000 to 1e15
     * @throws IllegalArgumentException if a parameter is outside its range
     */
    public SimulationSettings withMaxCustomers(long maxCustomers) {
        return new SimulationSettings(seed, confidence, precision, maxCustomers, replications, customers, warmup);
    }

    /** The chance that an interval misses. */
    public double alpha() {
        return 1 - confidence;
    }

    double target(boolean rare) {
        return precision != null ? precision : rare ? 0.05 : 0.01;
    }
}
