package io.queuecheck.sim.variates;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class TrainingTest {
    private static final int MUCH_WORK = 10_000_000;

    private static void workUntil(Training training, boolean won) throws InterruptedException {
        for (int wait = 0; wait < 10_000 && training.hasWon() != won; wait++) {
            training.count(MUCH_WORK);
            Thread.sleep(1);
        }
        assertThat(training.hasWon()).isEqualTo(won);
    }

    @Test
    void aContestStartsOnlyAfterEnoughWorkAndGoesOnUntilItIsWon() throws InterruptedException {
        AtomicInteger rounds = new AtomicInteger();
        Training training = new Training(() -> () -> rounds.incrementAndGet() >= 3);
        training.count(1000);
        Thread.sleep(50);
        assertThat(rounds).hasValue(0);
        workUntil(training, true);
        assertThat(rounds).hasValueGreaterThanOrEqualTo(3);
    }

    @Test
    void codeThatBecomesSlowIsLaidAsideUntilItIsFastAgain() throws InterruptedException {
        AtomicBoolean fast = new AtomicBoolean(true);
        Training training = new Training(() -> fast::get);
        workUntil(training, true);
        fast.set(false);
        workUntil(training, false);
        fast.set(true);
        workUntil(training, true);
    }
}
