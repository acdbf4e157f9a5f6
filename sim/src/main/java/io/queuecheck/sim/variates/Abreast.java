package io.queuecheck.sim.variates;

import java.util.List;
import java.util.Optional;

/**
 * Interleaved random streams, one from each of several replications: item i of stream r is at i·width + r. SplitMix64
 * is a counter, so its states can be laid out in that order before anything is computed from them. The times are those
 * that each stream would have given alone, and each goes on from where they end.
 */
public final class Abreast {
    private final Source[] members;
    private final long[] leads;
    private final long[] steps = new long[Lanes.BLOCK];
    private final Source source;
    private final Times times;

    private Abreast(List<Times> streams) {
        members = streams.stream().map(Times::source).toArray(Source[]::new);
        leads = new long[members.length];
        source = new Source(steps, 0, members[0].lanes());
        times = streams.get(0).drawnFrom(source);
        layOut();
    }

    /** For streams of one law, as many as divide a block, unless the law uses up a varying number of states. */
    public static Optional<Abreast> of(List<Times> streams) {
        return streams.get(0).source().isCounterAlone() ? Optional.of(new Abreast(streams)) : Optional.empty();
    }

    /** Fills one part of the next block of every stream. There are as many parts as streams, to be taken in order. */
    public void fill(int part, long[] ticks) {
        if (part == 0 && !isLaidOut()) {
            layOut();
        }
        long start = members[0].state() + (long) part * (Lanes.BLOCK / members.length) * Coefficients.GAMMA;
        source.skip(start - source.state());
        times.fill(ticks);
        if (part == members.length - 1) {
            for (Source member : members) {
                member.skip(source.state() - start);
            }
        }
    }

    /** Not so after the streams have drawn unequal numbers of blocks on their own. */
    private boolean isLaidOut() {
        for (int i = 1; i < members.length; i++) {
            if (members[i].state() - members[0].state() != leads[i]) {
                return false;
            }
        }
        return true;
    }

    private void layOut() {
        for (int lane = 0; lane < members.length; lane++) {
            leads[lane] = members[lane].state() - members[0].state();
            for (int i = 0, place = lane; place < Lanes.BLOCK; i++, place += members.length) {
                steps[place] = leads[lane] + Coefficients.STEPS[i];
            }
        }
    }
}
