package io.queuecheck.sim.internal.recursion;

import static org.assertj.core.api.Assertions.assertThat;

import io.queuecheck.model.Erlang;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.variates.Inputs;
import io.queuecheck.sim.variates.LaneChoice;
import io.queuecheck.sim.variates.Lanes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The recursion on a clock that wraps. */
class StationTest {

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 30})
    void theClockIsAsAccurateWhenItWraps(int servers) {
        QueueModel queue = QueueModel.of(new Exponential(1), new Erlang(2, 1))
                .withServers(servers)
                .withCapacity(servers + 3)
                .withRho(1);
        assertThat(waitsAfterIdling(queue, Long.MAX_VALUE - (1L << 40))).isEqualTo(waitsAfterIdling(queue, 0));
    }

    /** Moves the clock by equal leaps, with everyone served in between, and then serves ordinary blocks. */
    private static List<Long> waitsAfterIdling(QueueModel queue, long ticks) {
        ArrivalBlocks arrivalBlocks = new ArrivalBlocks(queue, Inputs.of(queue, 1, LaneChoice.PLAIN));
        Station station = Station.of(queue);
        Arrays.fill(arrivalBlocks.gaps, Math.max(2, ticks / Lanes.BLOCK));
        Arrays.fill(arrivalBlocks.services, 1);
        station.serve(arrivalBlocks, Lanes.BLOCK);
        arrivalBlocks.open(100_000);
        List<Long> waits = new ArrayList<>();
        for (int count = arrivalBlocks.next(); count > 0; count = arrivalBlocks.next()) {
            station.serve(arrivalBlocks, count);
            IntStream.range(0, count)
                    .forEach(i -> waits.add(arrivalBlocks.services[i] == 0 ? -1 : Math.max(0, station.slack[i])));
        }
        assertThat(station.now < 0).isEqualTo(ticks > 0);
        return waits;
    }
}
