package io.queuecheck.sim.internal.recursion;

import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.internal.LineLimit;
import io.queuecheck.sim.variates.Lanes;
import java.util.Arrays;

/**
 * A first-come, first-served station as a recursion on the times at which servers are free: Lindley's (1952) for one
 * server, and Kiefer and Wolfowitz's (1955) for several. Each admitted customer takes the server that is free first, so
 * the times taken are the departures in order. An arrival is blocked exactly if the time taken {@code room} admissions
 * ago is still to come.
 *
 * <p>The clock counts ticks in a long that is allowed to wrap. Times are compared only by their difference, so the
 * clock is as accurate after 1e11 customers as at the start.
 */
abstract class Station {

    /** The slack of a customer who was refused. Like any negative slack, it adds nothing to the waits. */
    static final long REFUSED = -Long.MAX_VALUE;

    /** For each customer of the last block: when the server is free, less the arrival time. If positive, the wait. */
    final long[] slack = new long[Lanes.BLOCK];

    final long[] taken;
    final int room;
    final boolean bounded;
    long now;
    /** The number admitted, which may wrap. */
    int admissions;

    Station(QueueModel queue) {
        bounded = queue.isBounded();
        room = bounded ? Math.min(LineLimit.MAX_WAITING, queue.capacity() - queue.servers()) : 0;
        taken = new long[Integer.highestOneBit(2 * room + 1)];
    }

    static Station of(QueueModel queue) {
        if (BatchStation.decidesByBatch(queue)) {
            return new BatchStation(queue);
        }
        return queue.servers() == 1 ? new LindleyStation(queue) : new KieferWolfowitzStation(queue);
    }

    /** Serves or refuses the first {@code count} customers of the block. */
    abstract void serve(ArrivalBlocks arrivalBlocks, int count);

    /** Puts the state into a lane of the block. */
    final void lendTo(InterleavedState block, int lane) {
        long[] free = servers();
        for (int i = 0; i < free.length; i++) {
            block.free[i * block.width + lane] = free[i] - now;
        }
        for (int i = 0; i < room; i++) {
            block.taken[i * block.width + lane] = taken[(admissions - room + i) & (taken.length - 1)] - now;
        }
    }

    /** Takes the state back, after the block was served. */
    final void takeFrom(InterleavedState block, int lane) {
        long[] free = servers();
        for (int i = 0; i < free.length; i++) {
            free[i] = block.free[i * block.width + lane] + now;
        }
        for (int i = 0; i < room; i++) {
            taken[(admissions - room + i) & (taken.length - 1)] = block.taken[i * block.width + lane] + now;
        }
        now += block.elapsed[lane];
    }

    /** The station's own array of the times at which servers are free, which for a few servers ascends. */
    abstract long[] servers();

    /** When each server is or was free, less the present time, in ascending order. */
    final long[] freeTimes() {
        return Arrays.stream(servers()).map(time -> time - now).sorted().toArray();
    }
}
