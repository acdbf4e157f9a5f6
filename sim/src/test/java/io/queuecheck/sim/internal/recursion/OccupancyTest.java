package io.queuecheck.sim.internal.recursion;

import static org.assertj.core.api.Assertions.assertThat;

import io.queuecheck.model.Exponential;
import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.internal.totals.Totals;
import io.queuecheck.sim.variates.Inputs;
import io.queuecheck.sim.variates.LaneChoice;
import io.queuecheck.sim.variates.Lanes;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OccupancyTest {
    private static final long UNIT = 1L << 46;
    private static final int BLOCKS = (1 << 18) / Lanes.BLOCK;

    /**
     * Someone comes every four units and stays for nine. From the third arrival on, three are present for one unit in
     * four and else two. A window lasts 2^66 ticks, so that the clock and every sum wrap.
     */
    @ParameterizedTest
    @CsvSource({"3, true", "4, false", "100, false"})
    void timesAndFillingsSurviveAClockThatWraps(int servers, boolean fills) {
        QueueModel queue = QueueModel.of(new Exponential(1), new Exponential(1))
                .withServers(servers)
                .withCapacity(servers);
        Station station = Station.of(queue);
        List<Occupancy> kinds =
                List.of(new SummedOccupancy(queue, station, true), new MergedOccupancy(queue, station, true));
        serve(queue, station, kinds, 1);
        kinds.forEach(kind -> kind.moveTo(new Totals(List.of(), 1)));
        serve(queue, station, kinds, BLOCKS);
        for (Occupancy kind : kinds) {
            Totals totals = new Totals(List.of(), 1);
            kind.moveTo(totals);
            assertThat(totals.occupancy).containsExactly(0, 0, 0x3p64, 0x1p64);
            assertThat(totals.fillings).isEqualTo(fills ? 1 << 18 : 0);
        }
    }

    private static void serve(QueueModel queue, Station station, List<Occupancy> kinds, int blocks) {
        ArrivalBlocks arrivalBlocks = new ArrivalBlocks(queue, Inputs.of(queue, 1, LaneChoice.PLAIN));
        Arrays.fill(arrivalBlocks.gaps, 4 * UNIT);
        Arrays.fill(arrivalBlocks.services, 9 * UNIT);
        for (int block = 0; block < blocks; block++) {
            long start = station.now;
            station.serve(arrivalBlocks, Lanes.BLOCK);
            kinds.forEach(kind -> kind.add(arrivalBlocks, Lanes.BLOCK, start));
        }
    }
}
