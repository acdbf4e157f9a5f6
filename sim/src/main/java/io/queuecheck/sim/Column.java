package io.queuecheck.sim;

import io.queuecheck.sim.variates.Abreast;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** The gaps or the services of a convoy's members, side by side. A block of each comes in as many parts as members. */
@FunctionalInterface
interface Column {
    /** Fills the next part. Part 0 begins a block, which must be a full one for every member. */
    void fill(int part, long[] out);

    static Column gaps(List<Feed> feeds, Lockstep lockstep) {
        Optional<Abreast> abreast = feeds.get(0).single
                ? Abreast.of(feeds.stream().map(feed -> feed.inputs.gaps()).toList())
                : Optional.empty();
        if (abreast.isEmpty()) {
            return interleaved(feeds, Feed::drawGaps, feed -> feed.gaps, lockstep);
        }
        Abreast times = abreast.get();
        return (part, out) -> {
            for (int i = 0; part == 0 && i < feeds.size(); i++) {
                feeds.get(i).skipBlock();
            }
            times.fill(part, out);
        };
    }

    static Column services(List<Feed> feeds, Lockstep lockstep) {
        return Abreast.of(feeds.stream().map(feed -> feed.inputs.services()).toList())
                .<Column>map(times -> times::fill)
                .orElseGet(() -> interleaved(feeds, Feed::drawServices, feed -> feed.services, lockstep));
    }

    /** The slower way: each member draws its own block, and the parts are copied from those. */
    private static Column interleaved(
            List<Feed> feeds, Consumer<Feed> draw, Function<Feed, long[]> block, Lockstep lockstep) {
        long[][] blocks = feeds.stream().map(block).toArray(long[][]::new);
        return (part, out) -> {
            for (int i = 0; part == 0 && i < feeds.size(); i++) {
                draw.accept(feeds.get(i));
            }
            lockstep.interleave(blocks, part, out);
        };
    }
}
