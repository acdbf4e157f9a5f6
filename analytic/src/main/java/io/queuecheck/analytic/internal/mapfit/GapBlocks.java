package io.queuecheck.analytic.internal.mapfit;

import static java.lang.StrictMath.log;

import io.queuecheck.model.Traffic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * A log's gaps summed over blocks of 2^k consecutive ones, for each k that a fit may use. Times are in mean gaps. A fit
 * tries hundreds of shapes, and with these sums none of them has to pass over the log again.
 */
final class GapBlocks {
    /** The blocks of one size are sorted into so many bins, by their mean gap. */
    static final int BINS = 256;

    private static final int MAX_BLOCKS_LOG = 17;
    private static final int MIN_BLOCKS = 8;

    private final int finest;
    private final List<Size> sizes = new ArrayList<>();

    /** For each block of one size: its gaps' number, the sums of their first three powers, and its bin. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Size(double[][] sums, int[] bins) {
        static Size of(double[][] sums) {
            double[] octaves = new double[sums[0].length];
            Arrays.setAll(octaves, b -> log(Math.max(1e-3, sums[1][b] / sums[0][b])) / log(2));
            DoubleSummaryStatistics range = Arrays.stream(octaves).summaryStatistics();
            double width = Math.max(1e-9, range.getMax() - range.getMin()) / BINS;
            return new Size(
                    sums,
                    Arrays.stream(octaves)
                            .mapToInt(x -> (int) Math.min(BINS - 1, (x - range.getMin()) / width))
                            .toArray());
        }
    }

    GapBlocks(Traffic traffic) {
        int gaps = traffic.size() - 1;
        finest = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(gaps) - MAX_BLOCKS_LOG);
        double[][] sums = new double[4][((gaps - 1) >> finest) + 1];
        for (int i = 0; i < gaps; i++) {
            double gap = traffic.gap(i + 1) / traffic.meanGap();
            sums[0][i >> finest]++;
            sums[1][i >> finest] += gap;
            sums[2][i >> finest] += gap * gap;
            sums[3][i >> finest] += gap * gap * gap;
        }
        do {
            sizes.add(Size.of(sums));
            sums = Arrays.stream(sums).map(GapBlocks::pairs).toArray(double[][]::new);
        } while (sums[0].length >= MIN_BLOCKS);
    }

    private static double[] pairs(double[] values) {
        double[] sums = new double[(values.length + 1) / 2];
        for (int i = 0; i < values.length; i++) {
            sums[i / 2] += values[i];
        }
        return sums;
    }

    /** The least k. */
    int finest() {
        return finest;
    }

    /** The greatest k. */
    int coarsest() {
        return finest + sizes.size() - 1;
    }

    Size at(int k) {
        return sizes.get(k - finest);
    }
}
