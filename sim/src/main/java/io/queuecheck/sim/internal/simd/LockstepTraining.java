package io.queuecheck.sim.internal.simd;

import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.internal.recursion.InterleavedState;
import io.queuecheck.sim.internal.recursion.Replication;
import io.queuecheck.sim.variates.Inputs;
import io.queuecheck.sim.variates.LaneChoice;
import io.queuecheck.sim.variates.Lanes;
import io.queuecheck.sim.variates.Training;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** A lockstep, and the contest in which it must beat the stations before it is used. */
public final class LockstepTraining {

    private static final int BRIEF_CUSTOMERS = 4;

    public final Lockstep lockstep;

    private final QueueModel queue;
    public final Training training = new Training(this::contest);

    LockstepTraining(Lockstep lockstep, Locksteps.Shape shape) {
        this.lockstep = lockstep;
        queue = shape.example();
    }

    private BooleanSupplier contest() {
        List<Replication> members = IntStream.range(0, lockstep.width())
                .mapToObj(key -> new Replication(queue, List.of(), Inputs.of(queue, key, LaneChoice.PLAIN)))
                .toList();
        InterleavedState brief = new InterleavedState(queue, lockstep.width(), BRIEF_CUSTOMERS * lockstep.width());
        ReplicationGroup group = new ReplicationGroup(queue, members, lockstep);
        return () -> {
            // Many short calls get it compiled for less work than a few long ones.
            for (int i = 0; i < 500; i++) {
                lockstep.serve(brief);
            }
            return leastNanos(members, group::serveTogether) < leastNanos(members, () -> group.serveApart(1));
        };
    }

    private static long leastNanos(List<Replication> members, Runnable serve) {
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 4; i++) {
            members.forEach(member -> member.open(Lanes.BLOCK));
            long start = System.nanoTime();
            serve.run();
            least = Math.min(least, System.nanoTime() - start);
        }
        return least;
    }
}
