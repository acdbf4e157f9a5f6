package io.queuecheck.analytic.embedded;

import io.queuecheck.analytic.internal.markov.TakacsSequence;
import io.queuecheck.analytic.laws.Law;
import java.util.HashMap;
import java.util.Map;

/**
 * The Takács sequence as far as it is asked for. The length that serves a term is fixed by that term alone, so a result
 * does not depend on what was asked before, not even in its rounding.
 */
final class GrowingSequence {
    private final Law.Counts counts;
    private final Map<Integer, TakacsSequence> byLength = new HashMap<>();

    GrowingSequence(Law.Counts counts) {
        this.counts = counts;
    }

    TakacsSequence upTo(int last) {
        int grain = Math.max(16, Integer.highestOneBit(last) / 2);
        int length = last > 1_000_000 ? last : (last / grain + 1) * grain;
        return byLength.computeIfAbsent(length, n -> new TakacsSequence(counts, n));
    }
}
