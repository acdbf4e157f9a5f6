package io.queuecheck.analytic.internal.traffic;

import static java.lang.StrictMath.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The indices of dispersion for intervals at one scale: the variance of the sum of so many consecutive times, over
 * their number and their squared mean. For independent times it is their scv at every scale.
 *
 * @param customers how many are summed
 * @param blocks how many such sums the log has
 * @param gaps the index of the gaps
 * @param services that of the service times
 * @param covariance the same of the two sums together
 */
public record Scale(int customers, int blocks, double gaps, double services, double covariance) {
    private static final int MIN_BLOCKS = 6;

    /** The scales 1, 2, 4, … for which the times make enough blocks. The first is always there. */
    public static List<Scale> all(int size, IntToDoubleFunction gap, IntToDoubleFunction service) {
        double meanGap = IntStream.range(0, size).mapToDouble(gap).sum() / size;
        double meanService = IntStream.range(0, size).mapToDouble(service).sum() / size;
        double[][] halves = new double[Integer.SIZE][2];
        double[][] squares = new double[Integer.SIZE][3];
        for (int i = 0; i < size; i++) {
            double a = gap.applyAsDouble(i) / meanGap - 1;
            double s = meanService == 0 ? 0 : service.applyAsDouble(i) / meanService - 1;
            // As in counting in binary: a block that completes a pair carries the pair's sum to the next level.
            for (int level = 0; ; level++) {
                squares[level][0] += a * a;
                squares[level][1] += s * s;
                squares[level][2] += a * s;
                if (((i >> level) & 1) == 0) {
                    halves[level][0] = a;
                    halves[level][1] = s;
                    break;
                }
                a += halves[level][0];
                s += halves[level][1];
            }
        }
        List<Scale> scales = new ArrayList<>();
        double[] rest = new double[2];
        for (int level = 0; level == 0 || (size >> level) >= MIN_BLOCKS; level++) {
            int blocks = size >> level;
            // Sums are taken about the log's own mean, which hides a share of their variance.
            double count = size - ((1 << level) - 1.0);
            // The times after the last whole block count as a short one, or an outlier among them would be lost.
            double[] sums = {
                squares[level][0] + rest[0] * rest[0],
                squares[level][1] + rest[1] * rest[1],
                squares[level][2] + rest[0] * rest[1]
            };
            rest[0] += (blocks & 1) * halves[level][0];
            rest[1] += (blocks & 1) * halves[level][1];
            scales.add(new Scale(1 << level, blocks, sums[0] / count, sums[1] / count, sums[2] / count));
        }
        return scales;
    }

    /**
     * Whether an index at this scale is further from that of independent times than chance explains: by over 4.5
     * standard deviations of Wilson and Hilferty's cube root of a chi-squared variable.
     */
    public boolean isBeyondChance(double ratio) {
        double variance = 2.0 / (9 * blocks);
        return Math.abs(StrictMath.cbrt(ratio) - 1 + variance) > 4.5 * sqrt(variance);
    }
}
