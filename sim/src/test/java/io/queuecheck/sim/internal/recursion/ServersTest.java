package io.queuecheck.sim.internal.recursion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServersTest {
    private static final int TICK_BITS = 54;

    static IntStream fewServers() {
        return IntStream.rangeClosed(1, SortedServers.MAX_SIZE);
    }

    @ParameterizedTest
    @MethodSource("fewServers")
    void fewServersAgreeWithSorting(int count) {
        agreesWithSorting(new SortedServers(count));
    }

    @ParameterizedTest
    @ValueSource(ints = {13, 16, 17, 100})
    void manyServersAgreeWithSorting(int count) {
        agreesWithSorting(new TournamentServers(count));
    }

    /** Times often tie. The servers get them in units so large that their clock wraps, and the sorted list does not. */
    private static void agreesWithSorting(Servers servers) {
        SplittableRandom random = new SplittableRandom(1);
        long[] expected = new long[servers.times.length];
        while (expected[0] < 1L << (Long.SIZE - TICK_BITS)) {
            long time = expected[0] + random.nextInt(20);
            expected[0] = time;
            Arrays.sort(expected);
            assertThat(servers.replaceEarliest(time << TICK_BITS)).isEqualTo(expected[0] << TICK_BITS);
            long probe = expected[0] + random.nextInt(20);
            assertThat(servers.freeAt(probe << TICK_BITS))
                    .isEqualTo(Arrays.stream(expected)
                            .filter(free -> free <= probe)
                            .count());
        }
    }
}
