package io.queuecheck.analytic.internal.mapfit;

import static java.lang.StrictMath.log;

import io.queuecheck.analytic.internal.markov.DenseMatrices;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Classes of arrivals by their rate, at several time scales. The first level parts long blocks of the log into a fast
 * class and a slow one, the next parts each of these by shorter blocks, and so on. Nodes are numbered as in a heap: the
 * root is 1, and node n has the children 2n and 2n + 1.
 */
final class RateTree {
    private final int depth;

    /** For each node, its gaps' number and the sums of their first three powers. */
    private final double[][] sums;

    /** For each node, how often the log goes from its first child to its second. */
    private final int[] switches;

    /**
     * How one level parts its classes.
     *
     * @param scale the blocks have 2^scale gaps
     * @param byRate whether to make the two classes' rates differ most, which singles out bursts; else it maximises the
     *     likelihood of exponential gaps, which singles out pauses as well
     */
    record Split(int scale, boolean byRate) {}

    /** The splits come in order, from the longest blocks to the shortest. */
    RateTree(GapBlocks blocks, List<Split> splits) {
        depth = splits.size();
        sums = new double[2 << depth][4];
        switches = new int[1 << depth];
        int scale = blocks.coarsest();
        int[] nodes = new int[blocks.at(scale).bins().length];
        Arrays.fill(nodes, 1);
        for (int level = 0; level < depth; level++) {
            Split split = splits.get(level);
            nodes = divide(blocks.at(split.scale), split.byRate, level, nodes, scale - split.scale);
            scale = split.scale;
        }
        double[][] ofBlocks = blocks.at(scale).sums();
        for (int power = 0; power < ofBlocks.length; power++) {
            for (int block = 0; block < nodes.length; block++) {
                sums[nodes[block]][power] += ofBlocks[power][block];
            }
            for (int node = switches.length - 1; node > 0; node--) {
                sums[node][power] = sums[2 * node][power] + sums[2 * node + 1][power];
            }
        }
    }

    /** Takes the node of each longer block, and gives the child of each of these blocks. */
    private int[] divide(GapBlocks.Size blocks, boolean byRate, int level, int[] parents, int shift) {
        int[] bins = blocks.bins();
        double[][] counts = new double[2 << level][GapBlocks.BINS];
        double[][] times = new double[2 << level][GapBlocks.BINS];
        for (int block = 0; block < bins.length; block++) {
            counts[parents[block >> shift]][bins[block]] += blocks.sums()[0][block];
            times[parents[block >> shift]][bins[block]] += blocks.sums()[1][block];
        }
        int[] cuts = IntStream.range(0, counts.length)
                .map(node -> cut(counts[node], times[node], byRate))
                .toArray();
        int[] children = new int[bins.length];
        int[] last = new int[counts.length];
        for (int block = 0; block < bins.length; block++) {
            int node = parents[block >> shift];
            children[block] = 2 * node + (bins[block] >= cuts[node] ? 1 : 0);
            last[node] = children[block];
        }
        // The log is taken as a ring, so that each class is left as often as it is entered.
        for (int child : children) {
            switches[child / 2] += child > last[child / 2] ? 1 : 0;
            last[child / 2] = child;
        }
        return children;
    }

    /** The first bin of the slow class; past the last if there is only one class. */
    private static int cut(double[] counts, double[] times, boolean byRate) {
        double count = DenseMatrices.sum(counts);
        double time = DenseMatrices.sum(times);
        int best = counts.length;
        double most = Double.NEGATIVE_INFINITY;
        double fastCount = 0;
        double fastTime = 0;
        for (int bin = 0; bin < counts.length; bin++) {
            if (fastCount > 0 && counts[bin] > 0) {
                double score = score(fastCount, fastTime, byRate) + score(count - fastCount, time - fastTime, byRate);
                best = score > most ? bin : best;
                most = Math.max(most, score);
            }
            fastCount += counts[bin];
            fastTime += times[bin];
        }
        return best;
    }

    /** No queue can tell a rate of ten times the mean from a higher one, so such rates count as about that. */
    private static double score(double count, double time, boolean byRate) {
        double rate = count / (Math.max(0, time) + count / 10);
        return count * (byRate ? rate : log(rate));
    }

    /** The nodes of the last level that have any gaps. */
    int[] leaves() {
        return IntStream.range(1 << depth, 2 << depth)
                .filter(node -> sums[node][0] > 0)
                .toArray();
    }

    /** A moment of the gaps in a node. */
    double moment(int node, int order) {
        return sums[node][order] / sums[node][0];
    }

    /** The number of gaps in a node. */
    double count(int node) {
        return sums[node][0];
    }

    /** How often the log goes from one child of a node to the other, and back. */
    int switches(int node) {
        return switches[node];
    }
}
