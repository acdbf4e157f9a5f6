package io.queuecheck.compare.sizing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalInt;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The search for the first value at which a test holds. */
class SearchTest {

    @Property(tries = 200, seed = "1")
    void theSearchFindsTheFirstValueFromAnyGuess(
            @ForAll @IntRange(min = -3, max = 1100) int first, @ForAll @IntRange(max = 1200) int guess) {
        assertThat(Search.first(2, 1000, guess, value -> value >= first))
                .isEqualTo(first > 1000 ? OptionalInt.empty() : OptionalInt.of(Math.max(2, first)));
    }
}
