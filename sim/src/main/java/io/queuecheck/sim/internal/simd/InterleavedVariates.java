package io.queuecheck.sim.internal.simd;

import io.queuecheck.sim.internal.recursion.ArrivalBlocks;
import io.queuecheck.sim.variates.Abreast;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The gaps or the services of a {@link ReplicationGroup}, side by side. A block of each comes in as many parts as there
 * are members.
 */
@FunctionalInterface
interface InterleavedVariates {
    /** Fills the next part. Part 0 begins a block, which must be a full one for every member. */
    void fill(int part, long[] out);

    static InterleavedVariates gaps(List<ArrivalBlocks> sources, Lockstep lockstep) {
        Optional<Abreast> abreast = sources.get(0).single
                ? Abreast.of(
                        sources.stream().map(member -> member.inputs.gaps()).toList())
                : Optional.empty();
        if (abreast.isEmpty()) {
            return interleaved(sources, ArrivalBlocks::drawGaps, member -> member.gaps, lockstep);
        }
        Abreast times = abreast.get();
        return (part, out) -> {
            for (int i = 0; part == 0 && i < sources.size(); i++) {
                sources.get(i).skipBlock();
            }
            times.fill(part, out);
        };
    }

    static InterleavedVariates services(List<ArrivalBlocks> sources, Lockstep lockstep) {
        return Abreast.of(
                        sources.stream().map(member -> member.inputs.services()).toList())
                .<InterleavedVariates>map(times -> times::fill)
                .orElseGet(
                        () -> interleaved(sources, ArrivalBlocks::drawServices, member -> member.services, lockstep));
    }

    /** The slower way: each member draws its own block, and the parts are copied from those. */
    private static InterleavedVariates interleaved(
            List<ArrivalBlocks> sources,
            Consumer<ArrivalBlocks> draw,
            Function<ArrivalBlocks, long[]> block,
            Lockstep lockstep) {
        long[][] blocks = sources.stream().map(block).toArray(long[][]::new);
        return (part, out) -> {
            for (int i = 0; part == 0 && i < sources.size(); i++) {
                draw.accept(sources.get(i));
            }
            lockstep.interleave(blocks, part, out);
        };
    }
}
