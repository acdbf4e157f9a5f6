package io.queuecheck.sim.internal.simd;

import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.internal.recursion.ArrivalBlocks;
import io.queuecheck.sim.internal.recursion.InterleavedState;
import io.queuecheck.sim.internal.recursion.Replication;
import io.queuecheck.sim.variates.Lanes;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;

/** Replications of one queue that advance together, so that full blocks can be served in lockstep. */
public final class ReplicationGroup {
    /** A member that is served on its own keeps the cache for so many blocks. */
    private static final int BLOCKS_IN_A_TURN = 16;

    private final Replication[] members;
    private final Lockstep lockstep;
    private final InterleavedState block;
    private final InterleavedVariates gaps;
    private final InterleavedVariates services;

    /** The members are as many as the lockstep is wide. */
    public ReplicationGroup(QueueModel queue, List<Replication> members, Lockstep lockstep) {
        this.members = members.toArray(Replication[]::new);
        this.lockstep = lockstep;
        block = new InterleavedState(queue, members.size(), Lanes.BLOCK);
        List<ArrivalBlocks> sources =
                members.stream().map(member -> member.arrivalBlocks).toList();
        gaps = InterleavedVariates.gaps(sources, lockstep);
        services = InterleavedVariates.services(sources, lockstep);
    }

    /** Serves every member until its arrivals end: in lockstep while that is ready, and else by its own station. */
    public void serveAll(BooleanSupplier ready, IntConsumer blocksDone) {
        while (haveFullBlocks()) {
            boolean together = ready.getAsBoolean();
            for (int i = 0; together && i < BLOCKS_IN_A_TURN && haveFullBlocks(); i++) {
                serveTogether();
            }
            if (!together) {
                serveApart(BLOCKS_IN_A_TURN);
            }
            blocksDone.accept(BLOCKS_IN_A_TURN * members.length);
        }
        for (Replication member : members) {
            member.serveAll();
        }
    }

    private boolean haveFullBlocks() {
        for (Replication member : members) {
            if (!member.arrivalBlocks.hasFullBlock()) {
                return false;
            }
        }
        return true;
    }

    void serveApart(int blocks) {
        for (Replication member : members) {
            for (int i = 0; i < blocks && member.arrivalBlocks.hasFullBlock(); i++) {
                member.serve(member.arrivalBlocks.next());
            }
        }
    }

    void serveTogether() {
        for (int lane = 0; lane < members.length; lane++) {
            members[lane].lendTo(block, lane);
        }
        block.clearSums();
        for (int part = 0; part < members.length; part++) {
            gaps.fill(part, block.gaps);
            services.fill(part, block.services);
            lockstep.serve(block);
        }
        for (int lane = 0; lane < members.length; lane++) {
            members[lane].takeFrom(block, lane);
        }
    }
}
