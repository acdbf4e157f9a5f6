package io.queuecheck.sim.internal.recursion;

import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.variates.Inputs;
import io.queuecheck.sim.variates.Lanes;
import java.util.Arrays;

/** Lays arrivals out in blocks of customers. Those who follow in a batch arrive after a gap of 0. */
public final class ArrivalBlocks {
    /** The ticks since the customer before. */
    public final long[] gaps = new long[Lanes.BLOCK];
    /** The service times. A station sets those of refused customers to 0. */
    public final long[] services = new long[Lanes.BLOCK];
    /** The size of the batch at the place of its first customer, and else 0. Empty unless it is needed. */
    public final int[] sizes;

    public final Inputs inputs;
    public final boolean single;
    private final long[] batchGaps;
    private final int[] batchSizes;
    private int batchesUsed = Lanes.BLOCK;
    private int followers;
    private long batches;

    public ArrivalBlocks(QueueModel queue, Inputs inputs) {
        this(queue, inputs, false);
    }

    public ArrivalBlocks(QueueModel queue, Inputs inputs, boolean keepsSizes) {
        this.inputs = inputs;
        single = queue.batch().isSingle();
        sizes = new int[keepsSizes || BatchStation.decidesByBatch(queue) ? Lanes.BLOCK : 0];
        batchGaps = new long[single ? 0 : Lanes.BLOCK];
        batchSizes = new int[batchGaps.length];
    }

    /** Lets so many more batches come. */
    public void open(long count) {
        batches = count;
    }

    /** Makes the next block, and returns how many customers it has: 0 when the batches have all come. */
    public int next() {
        if (batches == 0 && followers == 0) {
            return 0;
        }
        drawServices();
        int count = drawGaps();
        Arrays.fill(services, count, Lanes.BLOCK, 0);
        return count;
    }

    /** Whether the next block is sure to be full. */
    public boolean hasFullBlock() {
        return batches >= Lanes.BLOCK - followers;
    }

    public void drawServices() {
        inputs.services().fill(services);
    }

    public int drawGaps() {
        return single ? singles() : flattened();
    }

    /** Counts a full block of single arrivals whose gaps are drawn elsewhere. */
    public void skipBlock() {
        batches -= Lanes.BLOCK;
    }

    private int singles() {
        inputs.gaps().fill(gaps);
        int count = (int) Math.min(batches, Lanes.BLOCK);
        batches -= count;
        return count;
    }

    private int flattened() {
        Arrays.fill(gaps, 0);
        Arrays.fill(sizes, 0);
        long[] spread = gaps;
        long[] drawnGaps = batchGaps;
        int[] drawnSizes = batchSizes;
        int place = followers;
        int used = batchesUsed;
        long left = batches;
        while (place < Lanes.BLOCK && left > 0) {
            if (used == Lanes.BLOCK) {
                inputs.gaps().fill(batchGaps);
                inputs.sizes().fill(batchSizes);
                used = 0;
            }
            int first = used;
            for (int end = (int) Math.min(Lanes.BLOCK, used + left); used < end && place < Lanes.BLOCK; used++) {
                int size = drawnSizes[used];
                spread[place] = drawnGaps[used];
                if (sizes.length > 0) {
                    sizes[place] = size;
                }
                place += size;
            }
            left -= used - first;
        }
        batchesUsed = used;
        batches = left;
        followers = Math.max(0, place - Lanes.BLOCK);
        return Math.min(place, Lanes.BLOCK);
    }
}
