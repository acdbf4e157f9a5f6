package io.queuecheck.model;

/**
 * The uniform law on an interval.
 *
 * @param min the shortest time, in the queue's unit; 0 or more
 * @param max the longest time, above {@code min}
 */
public record Uniform(double min, double max) implements Distribution {
    /**
     * Checks that 0 ≤ min &lt; max.
     *
     * @throws IllegalArgumentException if a parameter is outside its range
     */
    public Uniform {
        Require.between("min", min, 0, 1e100);
        Require.positive("max", max);
        Require.that(min < max, "min must be below max; for a constant time, use deterministic");
    }

    @Override
    public double mean() {
        return (min + max) / 2;
    }

    @Override
    public double scv() {
        double spread = (max - min) / (max + min);
        return spread * spread / 3;
    }

    @Override
    public Uniform withMean(double mean) {
        Require.positive("mean", mean);
        double factor = mean / mean();
        return new Uniform(min * factor, max * factor);
    }

    @Override
    public String toString() {
        return "uniform(min=" + Decimals.text(min) + ", max=" + Decimals.text(max) + ")";
    }
}
