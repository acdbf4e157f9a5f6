package io.queuecheck.sim.variates;

/**
 * The arithmetic on blocks of {@link #BLOCK} numbers. There is a plain implementation and one on the Vector API. Both
 * do the same IEEE operations in the same order, so they give the same bits.
 */
public interface Lanes {
    /** The length of every array. A few blocks fit in the first-level cache. */
    int BLOCK = 512;

    /** The outputs of SplitMix64 at the state plus each step, as uniforms strictly between 0 and 1. */
    void uniforms(long[] steps, long state, double[] out);

    /** The same outputs, each as the product of two uniforms of 31 bits. */
    void pairs(long[] steps, long state, double[] out);

    /** Multiplies each product by what {@link #pairs} would put there. */
    void multiplyByPairs(long[] steps, long state, double[] products);

    /** Replaces each positive, normal x by factor·log(x), with a relative error below 1e-9. */
    void scaledLogs(double[] values, double factor);

    /**
     * Replaces each x by e^(x + offset), with a relative error below 1e-10. Exponents must be below 700, and are raised
     * to −700 if lower.
     */
    void exponentials(double[] values, double offset);

    /** Adds each term to its sum where {@code from <= selector < to}. */
    void addWhere(double[] selectors, double from, double to, double[] terms, double[] sums);

    /** Rounds times below 2^51 to whole ticks, at least one. */
    void toTicks(double[] times, long[] ticks);

    /** Exponential times in ticks: {@link #uniforms}, {@link #scaledLogs} by −mean and {@link #toTicks} in one. */
    void exponentialTicks(long[] steps, long state, double mean, long[] ticks);
}
