package io.queuecheck.analytic.internal.dense;

import java.util.Arrays;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.IntStream;

/**
 * The task of adding a product to a block of a matrix. Matrices are arrays of rows. The blocks of the target and of the
 * right factor lie in the same columns. Each entry takes its terms in order, by fused multiply-add, so the bits do not
 * depend on who computes it.
 *
 * @param target the rows that are added to
 * @param left as many rows of the left factor
 * @param first the column of the left factor that goes with the first row of the right
 * @param right the rows of the right factor
 * @param from the first column of the target and of the right factor
 * @param to the column after their last
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Product(double[][] target, double[][] left, int first, double[][] right, int from, int to) {
    /** Less work than this is not worth another thread. */
    private static final double MIN_SHARED = 3e6;

    /** Adds the product, on all the threads of the caller's pool. */
    public void add() {
        Multiplier multiplier = Multipliers.forWork(size());
        int threads = ForkJoinTask.inForkJoinPool()
                ? ForkJoinTask.getPool().getParallelism()
                : ForkJoinPool.getCommonPoolParallelism() + 1;
        int parts = (int) Math.min(threads, size() / MIN_SHARED);
        if (parts < 2) {
            multiplier.add(this);
            return;
        }
        ForkJoinTask.invokeAll(IntStream.range(0, parts)
                .mapToObj(part -> ForkJoinTask.adapt(() -> multiplier.add(part(part, parts))))
                .toList());
    }

    /** The number of multiplications. */
    double size() {
        return (double) target.length * right.length * (to - from);
    }

    /** One of so many parts, cut across the longer side. */
    private Product part(int number, int parts) {
        int length = Math.max(target.length, to - from);
        int low = (int) ((long) length * number / parts);
        int high = (int) ((long) length * (number + 1) / parts);
        return length == target.length
                ? new Product(
                        Arrays.copyOfRange(target, low, high),
                        Arrays.copyOfRange(left, low, high),
                        first,
                        right,
                        from,
                        to)
                : new Product(target, left, first, right, from + low, from + high);
    }
}
