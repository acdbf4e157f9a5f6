package io.queuecheck.sim.internal.recursion;

import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.internal.LineLimit;
import io.queuecheck.sim.internal.totals.Totals;
import io.queuecheck.sim.internal.totals.WaitHistogram;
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
public final class Replication {

    private static final Set<Quantity> FROM_WAITS = EnumSet.of(
            Quantity.MEAN_IN_SYSTEM,
            Quantity.MEAN_IN_QUEUE,
            Quantity.MEAN_WAIT,
            Quantity.MEAN_WAIT_SERVED,
            Quantity.MEAN_SOJOURN);
    private static final Set<Quantity> FROM_SERVICES =
            EnumSet.of(Quantity.MEAN_IN_SYSTEM, Quantity.UTILIZATION, Quantity.MEAN_SOJOURN);

    public final ArrivalBlocks arrivalBlocks;
    private final Station station;

    private final QueueModel queue;
    private final List<Measure> measures;
    private final double tick;
    private final @Nullable Occupancy occupancy;
    private final @Nullable ControlSums controls;
    private final PositiveSum waiting = new PositiveSum();
    private final PositiveSum serving = new PositiveSum();
    private final boolean sumsWaits;
    private final boolean sumsServices;
    private final boolean countsDelays;
    private final long[] stays;
    private Totals totals;
    private long simulated;

    public Replication(QueueModel queue, List<Measure> measures, Inputs inputs) {
        this(queue, measures, inputs, false);
    }

    /** One that collects controls as well cannot be served in lockstep. */
    public Replication(QueueModel queue, List<Measure> measures, Inputs inputs, boolean controlled) {
        this.queue = queue;
        this.measures = measures;
        tick = inputs.tick();
        arrivalBlocks = new ArrivalBlocks(queue, inputs, controlled);
        Set<Quantity> quantities = quantities(measures);
        station = quantities.contains(Quantity.FULL_RATE) && BatchStation.hasInstantServices(queue)
                ? new BatchStation(queue)
                : Station.of(queue);
        occupancy = Totals.needsOccupancy(quantities)
                ? Occupancy.of(queue, station, quantities.contains(Quantity.FULL_RATE))
                : null;
        sumsWaits = !Collections.disjoint(quantities, FROM_WAITS);
        sumsServices = !Collections.disjoint(quantities, FROM_SERVICES);
        countsDelays = quantities.contains(Quantity.P_WAIT);
        totals = new Totals(measures, tick);
        stays = new long[totals.sojourns.isWanted() ? Lanes.BLOCK : 0];
        controls = controlled ? new ControlSums(queue, station, tick, totals.wantsDelays()) : null;
    }

    private static Set<Quantity> quantities(List<Measure> measures) {
        return measures.stream().map(Measure::quantity).collect(Collectors.toSet());
    }

    /** Whether the measures follow from a block's sums, with no look at single customers. */
    public static boolean needsOnlySums(List<Measure> measures) {
        return !Totals.needsOccupancy(quantities(measures)) && !new Totals(measures, 1).wantsDelays();
    }

    public void open(long batches) {
        totals = new Totals(measures, tick);
        arrivalBlocks.open(batches);
        if (controls != null) {
            controls.open();
        }
    }

    public void serveAll() {
        for (int count = arrivalBlocks.next(); count > 0; count = arrivalBlocks.next()) {
            serve(count);
        }
    }

    /** Serves the customers of the latest block. */
    public void serve(int count) {
        long start = station.now;
        int before = station.admissions;
        station.serve(arrivalBlocks, count);
        Arrays.fill(station.slack, count, Lanes.BLOCK, 0);
        totals.offered += count;
        totals.admitted += station.admissions - before;
        totals.elapsed += (double) (station.now - start);
        if (sumsWaits) {
            waiting.add(station.slack);
        }
        if (sumsServices) {
            serving.add(arrivalBlocks.services);
        }
        if (countsDelays) {
            totals.delayed += WaitHistogram.above(station.slack, 0);
        }
        // Those who were refused, and the places after the last customer, have neither a wait nor a service.
        int absent = Lanes.BLOCK - (station.admissions - before);
        if (totals.waits.isWanted()) {
            totals.waits.addAll(station.slack, absent);
        }
        if (totals.sojourns.isWanted()) {
            totals.sojourns.addAll(sojourns(), absent);
        }
        if (occupancy != null) {
            occupancy.add(arrivalBlocks, count, start);
        }
        if (controls != null) {
            controls.add(arrivalBlocks, count);
        }
    }

    private long[] sojourns() {
        long[] slack = station.slack;
        for (int i = 0; i < Lanes.BLOCK; i++) {
            stays[i] = (slack[i] & ((slack[i] >>> 63) - 1)) + arrivalBlocks.services[i];
        }
        return stays;
    }

    /** Whether a queue's customers are admitted one by one, as the vector code needs. */
    public static boolean admitsSingly(QueueModel queue) {
        return !BatchStation.decidesByBatch(queue);
    }

    /** Puts the station's state into one lane. */
    public void lendTo(InterleavedState block, int lane) {
        station.lendTo(block, lane);
    }

    /** In place of {@link #serve}, for a full block that was served in lockstep. */
    public void takeFrom(InterleavedState block, int lane) {
        station.takeFrom(block, lane);
        totals.offered += Lanes.BLOCK;
        totals.admitted += block.bounded ? block.admissions[lane] : Lanes.BLOCK;
        totals.elapsed += (double) block.elapsed[lane];
        if (sumsWaits) {
            waiting.addBlock(block.waits[lane], block.waitsHigh[lane]);
        }
        if (sumsServices) {
            serving.addBlock(block.served[lane], block.served[lane] >>> 32);
        }
        if (countsDelays) {
            totals.delayed += block.delays[lane];
        }
    }

    /** What happened since the window was opened. */
    public Totals close() {
        simulated += totals.offered;
        totals.simulated = simulated;
        totals.begun = totals.admitted;
        totals.waiting = waiting.take();
        totals.serving = serving.take();
        if (totals.admitted < totals.offered && station.room < queue.capacity() - queue.servers()) {
            throw LineLimit.exceeded();
        }
        if (occupancy != null) {
            occupancy.moveTo(totals);
        }
        if (controls != null) {
            totals.controls.putAll(controls.close());
            totals.metEveryBoundary = controls.metEveryBoundary();
        }
        if (station instanceof BatchStation batches && batches.countsFillings) {
            totals.fillings = batches.fillings;
            batches.fillings = 0;
        }
        return totals;
    }
}
