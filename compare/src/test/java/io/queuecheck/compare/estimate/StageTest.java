package io.queuecheck.compare.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What a sequential run does next. */
class StageTest {
    private static final Stage FIRST = new Stage(64, 1000);

    @Test
    void aLittleMoreComesFromMoreReplications() {
        // Twice the data and a margin of 15% is 83.2 more.
        assertThat(FIRST.next(2, 64, true, 1e6)).contains(new Stage(84, 1000));
        assertThat(FIRST.next(2, 64, true, 0.5)).contains(new Stage(32, 1000));
    }

    @Test
    void muchMoreComesFromLongerOnes() {
        assertThat(FIRST.next(20, 64, true, 1e6)).contains(new Stage(64, 23_000));
        assertThat(FIRST.next(1e9, 64, true, 1e6)).contains(new Stage(64, 200_000));
        assertThat(FIRST.next(1.01, 64, false, 1e6)).contains(new Stage(64, 1500));
    }

    @Test
    void aStageThatWouldTakeHalfOfTheBudgetTakesAllAndAnEmptyBudgetEndsTheRun() {
        assertThat(FIRST.next(20, 64, true, 40)).contains(new Stage(64, 40_000));
        assertThat(FIRST.next(20, 64, true, 0.01)).isEmpty();
        assertThat(FIRST.next(20, 64, false, 1.05)).isEmpty();
    }
}
