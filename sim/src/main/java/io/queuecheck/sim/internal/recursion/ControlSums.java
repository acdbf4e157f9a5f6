package io.queuecheck.sim.internal.recursion;

import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.internal.totals.Control;
import io.queuecheck.sim.variates.Lanes;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Collects the {@link Control}s of a replication from each block that its station has served. Times are in mean
 * services. The sums are taken in the order of the customers, so they have the same bits on every machine.
 */
final class ControlSums {
    /** The bounds of the ramps, in units of the mean wait that heavy traffic would give. */
    private static final double[] RAMPS = {0.5, 1.5, 3, 4.5};

    private final QueueModel queue;
    private final Station station;
    private final boolean wantsRamps;
    private final double perGap;
    private final double perService;

    /** The work that all servers could do in a mean gap. */
    private final double drain;

    /** The mean wait by Kingman's formula, or a fifth of the time to clear a full waiting room. */
    private final double typicalWait;

    /** For each customer of the block, the work before the gap. */
    private final double[] before = new double[Lanes.BLOCK];

    private final Map<Control, Double> sums = new EnumMap<>(Control.class);
    private double work;
    private double lastWait;
    private boolean sawIdle;
    private boolean sawWait;
    private boolean sawRefusal;

    ControlSums(QueueModel queue, Station station, double tick, boolean wantsRamps) {
        this.queue = queue;
        this.station = station;
        this.wantsRamps = wantsRamps;
        perGap = tick / queue.arrival().mean();
        perService = tick / queue.service().mean();
        drain = queue.servers() * queue.arrival().mean() / queue.service().mean();
        double size = queue.batch().mean();
        double variability = queue.arrival().scv() * size
                + queue.batch().variance() / size
                + queue.service().scv();
        typicalWait = Math.min(
                        variability / 2 / Math.max(1e-9, 1 - queue.rho()),
                        (queue.capacity() - queue.servers() + 1) / 5.0)
                / queue.servers();
    }

    /** Starts a window at the station's present state. */
    void open() {
        sums.clear();
        work = addState(-1);
        sawIdle = false;
        sawWait = queue.capacity() == queue.servers();
        sawRefusal = !queue.isBounded();
    }

    /** Adds the present state to the changes, with a sign, and returns the work. */
    private double addState(int sign) {
        double total = 0;
        double squares = 0;
        for (long ticks : station.freeTimes()) {
            double time = (double) ticks * perService;
            total += time;
            squares += time * time;
        }
        add(Control.WORK_CHANGE, sign * total);
        add(Control.WORK_SQUARE_CHANGE, sign * total * total);
        add(Control.SERVER_SQUARES_CHANGE, sign * squares);
        return total;
    }

    private void add(Control control, double term) {
        sums.merge(control, term, Double::sum);
    }

    /** Takes in the block that the station has just served. */
    void add(ArrivalBlocks block, int count) {
        addDraws(block, count);
        if (!metEveryBoundary()) {
            noteBoundaries(count);
        }
        if (!block.single) {
            addSizes(block.sizes, count);
        }
        if (wantsRamps || queue.servers() > 1) {
            addByWait(block, count);
        }
    }

    private void noteBoundaries(int count) {
        long idle = 0;
        long waits = 0;
        long all = 1;
        for (int i = 0; i < count; i++) {
            long admitted = admitted(station.slack[i]);
            idle |= (station.slack[i] >>> 63) & admitted;
            waits |= -station.slack[i] >>> 63;
            all &= admitted;
        }
        sawIdle |= idle != 0;
        sawWait |= waits != 0;
        sawRefusal |= all == 0;
    }

    /** Whether the window has had an idle server, a wait and a refusal, as far as the queue can have them. */
    boolean metEveryBoundary() {
        return sawIdle && sawWait && sawRefusal;
    }

    private void addDraws(ArrivalBlocks block, int count) {
        long[] gaps = block.gaps;
        long[] services = block.services;
        long[] slack = station.slack;
        double level = work;
        double gapSum = 0;
        double gapSquares = 0;
        double gapByWork = 0;
        double serviceSum = 0;
        double serviceSquares = 0;
        double serviceByWork = 0;
        long batches = 0;
        long served = 0;
        for (int i = 0; i < count; i++) {
            long first = block.single ? 1 : -block.sizes[i] >>> 31;
            long admitted = admitted(slack[i]);
            double gap = (double) gaps[i] * perGap - (double) first;
            double service = (double) services[i] * perService - (double) admitted;
            // A server that stood idle is free from now on, and not from when it finished.
            double idle = (double) (-slack[i] & (slack[i] >> 63) & -admitted) * perService;
            double fall = idle - drain * (gap + (double) first);
            gapByWork += level * gap;
            before[i] = level;
            serviceByWork += (level + fall) * service;
            level += fall + (service + (double) admitted);
            gapSum += gap;
            gapSquares += gap * gap;
            serviceSum += service;
            serviceSquares += service * service;
            batches += first;
            served += admitted;
        }
        work = level;
        add(Control.GAP, gapSum);
        add(Control.GAP_SQUARE, gapSquares - (double) batches * queue.arrival().scv());
        add(Control.GAP_BY_WORK, gapByWork);
        add(Control.SERVICE, serviceSum);
        add(
                Control.SERVICE_SQUARE,
                serviceSquares - (double) served * queue.service().scv());
        add(Control.SERVICE_BY_WORK, serviceByWork);
    }

    /** 1 unless the customer was refused, without a branch. */
    private static long admitted(long slack) {
        long difference = slack ^ Station.REFUSED;
        return (difference | -difference) >>> 63;
    }

    private void addSizes(int[] sizes, int count) {
        double mean = queue.batch().mean();
        double sum = 0;
        double squares = 0;
        double byWork = 0;
        int batches = 0;
        for (int i = 0; i < count; i++) {
            int first = -sizes[i] >>> 31;
            double size = sizes[i] / mean - first;
            sum += size;
            squares += size * size;
            // Whether the batch is admitted may depend on its size, so the weight is the work before its gap.
            byWork += before[i] * size;
            batches += first;
        }
        add(Control.SIZE, sum);
        add(Control.SIZE_SQUARE, squares - batches * queue.batch().variance() / (mean * mean));
        add(Control.SIZE_BY_WORK, byWork);
    }

    /** The weight of the net input is the wait of the customer before, which is known before all three draws. */
    private void addByWait(ArrivalBlocks block, int count) {
        long[] slack = station.slack;
        double size = queue.batch().mean();
        double previous = lastWait;
        double serviceByWait = 0;
        double inputByWait = 0;
        double[] ramps = new double[wantsRamps ? RAMPS.length : 0];
        for (int i = 0; i < count; i++) {
            long admitted = admitted(slack[i]);
            double first = block.single ? 1 : -block.sizes[i] >>> 31;
            double service = (double) block.services[i] * perService - (double) admitted;
            double input = service
                    - drain * ((double) block.gaps[i] * perGap - first)
                    + (block.single ? 0 : block.sizes[i] - first * size);
            double wait = (double) (slack[i] & ~(slack[i] >> 63)) * perService;
            serviceByWait += wait * service;
            inputByWait += previous * input;
            for (int k = 0; k < ramps.length; k++) {
                // Twice the smaller of the two, without a branch.
                double bound = RAMPS[k] * typicalWait;
                ramps[k] += (previous + bound - Math.abs(previous - bound)) * input;
            }
            previous = admitted == 0 ? previous : wait;
        }
        lastWait = previous;
        add(Control.SERVICE_BY_WAIT, serviceByWait);
        add(Control.INPUT_BY_WAIT, inputByWait);
        List<Control> names = List.of(Control.RAMP_1, Control.RAMP_2, Control.RAMP_3, Control.RAMP_4);
        for (int k = 0; k < ramps.length; k++) {
            add(names.get(k), ramps[k]);
        }
    }

    /** Ends the window, and gives those controls that suit the queue. */
    Map<Control, Double> close() {
        addState(1);
        Map<Control, Double> suited = new EnumMap<>(sums);
        suited.keySet().removeIf(control -> !control.suits(queue));
        return suited;
    }
}
