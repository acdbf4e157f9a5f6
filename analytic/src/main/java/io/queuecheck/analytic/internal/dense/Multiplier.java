package io.queuecheck.analytic.internal.dense;

/** A way to carry out a {@link Product} on one thread. All give the same bits. */
public interface Multiplier {
    /** Adds the product to its target. */
    void add(Product product);
}
