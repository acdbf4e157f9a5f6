package io.queuecheck.sim.internal.simd;

import io.queuecheck.sim.internal.recursion.InterleavedState;
import io.queuecheck.sim.variates.Lanes;
import java.lang.invoke.MethodHandles;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The twin of the recursion of Kiefer and Wolfowitz, with a replication in each lane. Both sorted lists live in
 * registers, which is why each place is a variable, and why no vector is passed to a method of ours.
 */
final class VectorLockstep implements Lockstep {

    private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;
    private static final int WIDTH = LONGS.length();
    private static final Locksteps.Shape SHAPE = Locksteps.shape(MethodHandles.lookup());
    private static final boolean BOUNDED = SHAPE.room() != Locksteps.Shape.WaitingRoom.UNBOUNDED;
    private static final boolean SEVERAL = SHAPE.servers() == Locksteps.Shape.ServerCount.SEVERAL;
    private static final boolean LONG_LINE = SHAPE.room() == Locksteps.Shape.WaitingRoom.UP_TO_TWELVE;

    /** The number of waiting places, where the code is loaded for one number; else 0. */
    private static final int ROOM = SHAPE.places();

    @Override
    public int width() {
        return WIDTH;
    }

    @Override
    public void interleave(long[][] blocks, int part, long[] out) {
        int from = part * (Lanes.BLOCK / WIDTH);
        for (int lane = 0; lane < WIDTH; lane += 4) {
            long[] first = blocks[lane];
            long[] second = blocks[lane + 1];
            long[] third = blocks[lane + 2];
            long[] fourth = blocks[lane + 3];
            for (int i = 0; i < Lanes.BLOCK / WIDTH; i++) {
                int place = i * WIDTH + lane;
                out[place] = first[from + i];
                out[place + 1] = second[from + i];
                out[place + 2] = third[from + i];
                out[place + 3] = fourth[from + i];
            }
        }
    }

    @Override
    public void serve(InterleavedState block) {
        long[] gaps = block.gaps;
        long[] services = block.services;
        long[] free = block.free;
        long[] taken = block.taken;

        LongVector f0 = LongVector.fromArray(LONGS, free, 0 * WIDTH);
        LongVector f1 = LongVector.fromArray(LONGS, free, 1 * WIDTH);
        LongVector f2 = LongVector.fromArray(LONGS, free, 2 * WIDTH);
        LongVector f3 = LongVector.fromArray(LONGS, free, 3 * WIDTH);
        LongVector f4 = LongVector.fromArray(LONGS, free, 4 * WIDTH);
        LongVector f5 = LongVector.fromArray(LONGS, free, 5 * WIDTH);
        LongVector f6 = LongVector.fromArray(LONGS, free, 6 * WIDTH);
        LongVector f7 = LongVector.fromArray(LONGS, free, 7 * WIDTH);
        LongVector f8 = LongVector.fromArray(LONGS, free, 8 * WIDTH);
        LongVector f9 = LongVector.fromArray(LONGS, free, 9 * WIDTH);
        LongVector f10 = LongVector.fromArray(LONGS, free, 10 * WIDTH);
        LongVector f11 = LongVector.fromArray(LONGS, free, 11 * WIDTH);
        LongVector t0 = LongVector.fromArray(LONGS, taken, 0 * WIDTH);
        LongVector t1 = LongVector.fromArray(LONGS, taken, 1 * WIDTH);
        LongVector t2 = LongVector.fromArray(LONGS, taken, 2 * WIDTH);
        LongVector t3 = LongVector.fromArray(LONGS, taken, 3 * WIDTH);
        LongVector t4 = LongVector.fromArray(LONGS, taken, 4 * WIDTH);
        LongVector t5 = LongVector.fromArray(LONGS, taken, 5 * WIDTH);
        LongVector t6 = LongVector.fromArray(LONGS, taken, 6 * WIDTH);
        LongVector t7 = LongVector.fromArray(LONGS, taken, 7 * WIDTH);
        LongVector t8 = LongVector.fromArray(LONGS, taken, 8 * WIDTH);
        LongVector t9 = LongVector.fromArray(LONGS, taken, 9 * WIDTH);
        LongVector t10 = LongVector.fromArray(LONGS, taken, 10 * WIDTH);
        LongVector t11 = LongVector.fromArray(LONGS, taken, 11 * WIDTH);
        LongVector now = LongVector.fromArray(LONGS, block.elapsed, 0);
        LongVector waits = LongVector.fromArray(LONGS, block.waits, 0);
        LongVector waitsHigh = LongVector.fromArray(LONGS, block.waitsHigh, 0);
        LongVector served = LongVector.fromArray(LONGS, block.served, 0);
        LongVector admissions = LongVector.fromArray(LONGS, block.admissions, 0);
        LongVector delays = LongVector.fromArray(LONGS, block.delays, 0);
        for (int i = 0; i < gaps.length; i += WIDTH) {
            now = now.add(LongVector.fromArray(LONGS, gaps, i));
            LongVector service = LongVector.fromArray(LONGS, services, i);
            LongVector start = f0.max(now);
            LongVector wait = start.sub(now);
            if (ROOM > 0) {
                // Narrow vectors lack a minimum and a maximum of longs. With the length known, the list just moves up.
                VectorMask<Long> refused = t0.compare(VectorOperators.GT, now);
                LongVector none = LongVector.zero(LONGS);
                admissions = admissions.add(LongVector.broadcast(LONGS, 1L).blend(none, refused));
                wait = wait.blend(none, refused);
                service = service.blend(none, refused);
                t0 = (ROOM == 1 ? f0 : t1).blend(t0, refused);
                t1 = ROOM < 2 ? t1 : (ROOM == 2 ? f0 : t2).blend(t1, refused);
                t2 = ROOM < 3 ? t2 : (ROOM == 3 ? f0 : t3).blend(t2, refused);
                t3 = ROOM < 4 ? t3 : (ROOM == 4 ? f0 : t4).blend(t3, refused);
                t4 = ROOM < 5 ? t4 : (ROOM == 5 ? f0 : t5).blend(t4, refused);
                t5 = ROOM < 6 ? t5 : (ROOM == 6 ? f0 : t6).blend(t5, refused);
                t6 = ROOM < 7 ? t6 : (ROOM == 7 ? f0 : t7).blend(t6, refused);
                t7 = ROOM < 8 ? t7 : (ROOM == 8 ? f0 : t8).blend(t7, refused);
                t8 = ROOM < 9 ? t8 : (ROOM == 9 ? f0 : t9).blend(t8, refused);
                t9 = ROOM < 10 ? t9 : (ROOM == 10 ? f0 : t10).blend(t9, refused);
                t10 = ROOM < 11 ? t10 : (ROOM == 11 ? f0 : t11).blend(t10, refused);
                t11 = ROOM < 12 ? t11 : f0.blend(t11, refused);
            } else if (BOUNDED) {
                LongVector admitted = t0.sub(now).sub(1L).lanewise(VectorOperators.ASHR, 63);
                admissions = admissions.sub(admitted);
                wait = wait.and(admitted);
                service = service.and(admitted);
                // For a refused customer, neither list gets a time later than its first, so neither changes.
                LongVector latest = f0.and(admitted);
                t0 = t0.max(latest).min(t1);
                t1 = t1.max(latest).min(t2);
                t2 = t2.max(latest).min(t3);
                t3 = t3.max(latest).min(t4);
                t4 = t4.max(latest).min(t5);
                t5 = t5.max(latest).min(t6);
                t6 = t6.max(latest).min(t7);
                t7 = t7.max(latest).min(t8);
                t8 = t8.max(latest).min(t9);
                if (LONG_LINE) {
                    t9 = t9.max(latest).min(t10);
                    t10 = t10.max(latest).min(t11);
                    t11 = t11.max(latest);
                }
            }
            LongVector end = start.add(service);
            if (SEVERAL) {
                f0 = f0.max(end).min(f1);
                f1 = f1.max(end).min(f2);
                f2 = f2.max(end).min(f3);
                f3 = f3.max(end).min(f4);
                f4 = f4.max(end).min(f5);
                f5 = f5.max(end).min(f6);
                f6 = f6.max(end).min(f7);
                f7 = f7.max(end).min(f8);
                f8 = f8.max(end).min(f9);
                f9 = f9.max(end).min(f10);
                f10 = f10.max(end).min(f11);
                f11 = f11.max(end);
            } else {
                f0 = end;
            }
            waits = waits.add(wait);
            waitsHigh = waitsHigh.add(wait.lanewise(VectorOperators.LSHR, 32));
            delays = delays.add(wait.neg().lanewise(VectorOperators.LSHR, 63));
            served = served.add(service);
        }
        f0.intoArray(free, 0 * WIDTH);
        f1.intoArray(free, 1 * WIDTH);
        f2.intoArray(free, 2 * WIDTH);
        f3.intoArray(free, 3 * WIDTH);
        f4.intoArray(free, 4 * WIDTH);
        f5.intoArray(free, 5 * WIDTH);
        f6.intoArray(free, 6 * WIDTH);
        f7.intoArray(free, 7 * WIDTH);
        f8.intoArray(free, 8 * WIDTH);
        f9.intoArray(free, 9 * WIDTH);
        f10.intoArray(free, 10 * WIDTH);
        f11.intoArray(free, 11 * WIDTH);
        t0.intoArray(taken, 0 * WIDTH);
        t1.intoArray(taken, 1 * WIDTH);
        t2.intoArray(taken, 2 * WIDTH);
        t3.intoArray(taken, 3 * WIDTH);
        t4.intoArray(taken, 4 * WIDTH);
        t5.intoArray(taken, 5 * WIDTH);
        t6.intoArray(taken, 6 * WIDTH);
        t7.intoArray(taken, 7 * WIDTH);
        t8.intoArray(taken, 8 * WIDTH);
        t9.intoArray(taken, 9 * WIDTH);
        t10.intoArray(taken, 10 * WIDTH);
        t11.intoArray(taken, 11 * WIDTH);
        now.intoArray(block.elapsed, 0);
        waits.intoArray(block.waits, 0);
        waitsHigh.intoArray(block.waitsHigh, 0);
        served.intoArray(block.served, 0);
        admissions.intoArray(block.admissions, 0);
        delays.intoArray(block.delays, 0);
    }
}
