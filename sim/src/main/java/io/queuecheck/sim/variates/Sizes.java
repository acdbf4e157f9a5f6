package io.queuecheck.sim.variates;

import static java.lang.StrictMath.log1p;

import io.queuecheck.model.BatchSize;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;

/** A stream of batch sizes. */
public final class Sizes {
    private final Consumer<int[]> generator;
    private int[] block = {};
    private int used;

    /** The stream with the given key. */
    public Sizes(BatchSize law, long key, Lanes lanes) {
        Source source = new Source(key, lanes);
        if (law.variance() == 0) {
            generator = out -> Arrays.fill(out, law.largest());
        } else if (law instanceof BatchSize.Geometric) {
            Consumer<double[]> exponentials = source.gammas(1, -1 / log1p(-1 / law.mean()));
            double[] lengths = new double[Lanes.BLOCK];
            generator = out -> {
                exponentials.accept(lengths);
                for (int i = 0; i < Lanes.BLOCK; i++) {
                    out[i] = 1 + (int) lengths[i];
                }
            };
        } else {
            double[] chances = IntStream.rangeClosed(1, law.largest())
                    .mapToDouble(law::probability)
                    .toArray();
            DiscreteSampler table = GuideTableDiscreteSampler.of(source.scalar(), chances);
            generator = out -> Arrays.setAll(out, i -> 1 + table.sample());
        }
    }

    /** Fills a block. A stream is read either by blocks or by {@link #next}. */
    public void fill(int[] sizes) {
        generator.accept(sizes);
    }

    /** The next size. */
    public int next() {
        if (used == block.length) {
            block = used == 0 ? new int[Lanes.BLOCK] : block;
            generator.accept(block);
            used = 0;
        }
        return block[used++];
    }
}
