package io.queuecheck.sim;

import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.variates.Inputs;
import io.queuecheck.sim.variates.Lanes;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One replication of the kernel in progress: a window of batches is opened, served block by block, and closed. */
final class Replication {

    private static final Set<Quantity> FROM_WAITS =
            EnumSet.of(Quantity.MEAN_IN_SYSTEM, Quantity.MEAN_IN_QUEUE, Quantity.MEAN_WAIT, Quantity.MEAN_SOJOURN);
    private static final Set<Quantity> FROM_SERVICES =
            EnumSet.of(Quantity.MEAN_IN_SYSTEM, Quantity.UTILIZATION, Quantity.MEAN_SOJOURN);

    final Feed feed;
    final Station station;

    private final QueueModel queue;
    private final List<Measure> measures;
    private final double tick;
    private final @Nullable Occupancy occupancy;
    private final PositiveSum waiting = new PositiveSum();
    private final PositiveSum serving = new PositiveSum();
    private final boolean sumsWaits;
    private final boolean sumsServices;
    private final boolean countsDelays;
    private Tally tally;
    private long simulated;

    Replication(QueueModel queue, List<Measure> measures, Inputs inputs) {
        this.queue = queue;
        this.measures = measures;
        tick = inputs.tick();
        feed = new Feed(queue, inputs);
        Set<Quantity> quantities = quantities(measures);
        station = quantities.contains(Quantity.FULL_RATE) && BatchStation.hasInstantServices(queue)
                ? new BatchStation(queue)
                : Station.of(queue);
        occupancy = Tally.needsOccupancy(quantities)
                ? Occupancy.of(queue, station, quantities.contains(Quantity.FULL_RATE))
                : null;
        sumsWaits = !Collections.disjoint(quantities, FROM_WAITS);
        sumsServices = !Collections.disjoint(quantities, FROM_SERVICES);
        countsDelays = quantities.contains(Quantity.P_WAIT);
        tally = new Tally(queue, measures, tick);
    }

    private static Set<Quantity> quantities(List<Measure> measures) {
        return measures.stream().map(Measure::quantity).collect(Collectors.toSet());
    }

    /** Whether the measures follow from a block's sums, with no look at single customers. */
    static boolean needsOnlySums(List<Measure> measures) {
        return !Tally.needsOccupancy(quantities(measures)) && !new Waits(measures, 1).isWanted();
    }

    void open(long batches) {
        tally = new Tally(queue, measures, tick);
        feed.open(batches);
    }

    void serveAll() {
        for (int count = feed.next(); count > 0; count = feed.next()) {
            serve(count);
        }
    }

    /** Serves the customers that the feed has just made. */
    void serve(int count) {
        long start = station.now;
        int before = station.admissions;
        station.serve(feed, count);
        Arrays.fill(station.slack, count, Lanes.BLOCK, 0);
        tally.offered += count;
        tally.admitted += station.admissions - before;
        tally.elapsed += (double) (station.now - start);
        if (sumsWaits) {
            waiting.add(station.slack);
        }
        if (sumsServices) {
            serving.add(feed.services);
        }
        if (countsDelays) {
            tally.delayed += positives(station.slack);
        }
        for (int i = 0; tally.waits().isWanted() && i < count; i++) {
            if (station.slack[i] != Station.REFUSED) {
                tally.waits().add((double) station.slack[i]);
            }
        }
        if (occupancy != null) {
            occupancy.add(feed, count, start);
        }
    }

    private static long positives(long[] values) {
        long count = 0;
        for (long value : values) {
            count += -value >>> 63;
        }
        return count;
    }

    /** In place of {@link #serve}, for a full block that was served in lockstep. */
    void takeFrom(Lockstep.Block block, int lane) {
        station.takeFrom(block, lane);
        tally.offered += Lanes.BLOCK;
        tally.admitted += block.bounded ? block.admissions[lane] : Lanes.BLOCK;
        tally.elapsed += (double) block.elapsed[lane];
        if (sumsWaits) {
            waiting.addBlock(block.waits[lane], block.waitsHigh[lane]);
        }
        if (sumsServices) {
            serving.addBlock(block.served[lane], block.served[lane] >>> 32);
        }
        if (countsDelays) {
            tally.delayed += block.delays[lane];
        }
    }

    /** What happened since the window was opened. */
    Tally close() {
        simulated += tally.offered;
        tally.simulated = simulated;
        tally.begun = tally.admitted;
        tally.waiting = waiting.take();
        tally.serving = serving.take();
        if (tally.admitted < tally.offered && station.room < queue.capacity() - queue.servers()) {
            throw Kernel.lineTooLong();
        }
        if (occupancy != null) {
            occupancy.moveTo(tally);
        }
        if (station instanceof BatchStation batches && batches.countsFillings) {
            tally.fillings = batches.fillings;
            batches.fillings = 0;
        }
        return tally;
    }
}
