package io.queuecheck.sim.internal.clock;

import static java.lang.StrictMath.log10;
import static java.lang.StrictMath.pow;

import io.queuecheck.model.QueueModel;
import io.queuecheck.model.internal.Lattice;
import io.queuecheck.model.internal.Support;
import java.util.stream.DoubleStream;

/**
 * The simulation clock of a queue. It counts whole ticks of about 2^-32 of the longer mean time. Where a law lies on a
 * lattice, the tick divides its step, so that events which coincide on paper, such as the third arrival 0.1 apart and
 * the end of a service of 0.3, coincide on the clock too.
 *
 * @param tick the length of a tick, in the queue's own unit of time
 * @param step the step of a lattice on which both laws lie, so that the clock rounds nothing; else 0
 */
public record Clock(double tick, double step) {
    /** The most by which one mean time may exceed the other. */
    public static final double MAX_RATIO = 1e7;

    private static final double TICKS_IN_THE_LONGER_MEAN = 0x1p32;

    /** Gaps so much shorter than services have few ticks each, and gain more from being exact. */
    private static final double SHORT_GAPS = 1e-3;

    /** The clock for the queue's two laws. */
    public static Clock of(QueueModel queue) {
        Support gaps = Support.of(queue.arrival());
        Support services = Support.of(queue.service());
        double longer = Math.max(queue.arrival().mean(), queue.service().mean());
        double finest = longer / TICKS_IN_THE_LONGER_MEAN;
        double smaller = Math.min(gaps.step(), services.step());
        double common = smaller > 0 ? Lattice.step(smaller, Math.max(gaps.step(), services.step())) : 0;
        // Failing a common lattice, that of the services keeps the ties between waits in a batch.
        boolean gapsFirst = queue.arrival().mean() < SHORT_GAPS * longer;
        double otherwise = gaps.discrete() || services.discrete() ? pow(10, Math.ceil(log10(finest))) : longer;
        double divided = DoubleStream.of(common, gapsFirst ? gaps.step() : 0, services.step(), gaps.step())
                .filter(step -> step >= finest)
                .findFirst()
                .orElse(otherwise);
        double tick = Math.scalb(divided, -Math.getExponent(TICKS_IN_THE_LONGER_MEAN * (divided / longer)));
        return new Clock(tick, common >= finest ? common : 0);
    }

    /** A time in ticks: a whole number if it is one up to rounding, and otherwise as it is. */
    public static double ticks(double time, double tick) {
        double ticks = time / tick;
        return Lattice.isWhole(ticks) ? Math.rint(ticks) : ticks;
    }

    /** The nearest whole number of ticks, but at least one unless the time is exactly 0. */
    public static double rounded(double ticks, boolean mayBeZero) {
        return ticks == 0 && mayBeZero ? 0 : Math.max(1, Math.rint(ticks));
    }
}
