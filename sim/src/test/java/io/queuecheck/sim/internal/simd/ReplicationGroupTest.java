package io.queuecheck.sim.internal.simd;

import static org.assertj.core.api.Assertions.assertThat;

import io.queuecheck.model.Admission;
import io.queuecheck.model.BatchSize;
import io.queuecheck.model.Deterministic;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.Empirical;
import io.queuecheck.model.Erlang;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.Lognormal;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Pareto;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.Ratio;
import io.queuecheck.sim.Run;
import io.queuecheck.sim.Sample;
import io.queuecheck.sim.Tally;
import io.queuecheck.sim.internal.recursion.Replication;
import io.queuecheck.sim.kernel.Kernel;
import io.queuecheck.sim.variates.Inputs;
import io.queuecheck.sim.variates.LaneChoice;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

class ReplicationGroupTest {

    private static final List<Measure> MEASURES = Stream.of(
                    Quantity.LOSS, Quantity.MEAN_IN_SYSTEM, Quantity.MEAN_WAIT, Quantity.P_WAIT, Quantity.UTILIZATION)
            .map(Measure::of)
            .toList();

    /** Whole numbers make ties common. */
    private static Distribution law(int number) {
        return List.of(
                        new Deterministic(1),
                        Empirical.of(1, 1, 2, 4),
                        new Exponential(1),
                        new Pareto(1.2, 1),
                        new Erlang(3, 1),
                        new Lognormal(2, 1))
                .get(number);
    }

    private static List<Ratio> ratios(Sample sample) {
        return MEASURES.stream().map(sample::ratio).toList();
    }

    private static void assertSameTogetherAndAlone(QueueModel queue, long customers) {
        Kernel vector = new Kernel(LaneChoice.VECTOR);
        List<Run> runs = IntStream.range(0, vector.groupSize(queue, MEASURES))
                .mapToObj(i -> new Run(1, i, 700, customers))
                .toList();
        List<Sample> together = vector.replicateAll(queue, MEASURES, runs);
        for (int i = 0; i < runs.size(); i++) {
            Sample alone = new Kernel(LaneChoice.PLAIN).replicate(queue, MEASURES, runs.get(i));
            assertThat(ratios(together.get(i))).isEqualTo(ratios(alone));
            assertThat(together.get(i).simulated()).isEqualTo(alone.simulated());
        }
    }

    private static boolean hasWideVectors() {
        return Locksteps.of(QueueModel.of(law(0), law(0)).withCapacity(2)).isPresent();
    }

    @Property(tries = 300, seed = "1")
    void replicationsInLockstepHaveTheBitsThatTheyHaveAlone(
            @ForAll @IntRange(max = 5) int arrival,
            @ForAll @IntRange(max = 5) int service,
            @ForAll @IntRange(min = 1, max = 4) int batch,
            @ForAll @IntRange(min = 1, max = 13) int servers,
            @ForAll @IntRange(min = -4, max = 13) int room,
            @ForAll @IntRange(min = 1, max = 4) int stretch) {

        assertSameTogetherAndAlone(
                new QueueModel(
                        law(arrival),
                        law(service).withMean(law(service).mean() * Math.max(1, servers * stretch / 4)),
                        batch == 1 ? BatchSize.single() : new BatchSize.Geometric(batch),
                        servers,
                        room < 0 ? QueueModel.UNBOUNDED : servers + room,
                        Admission.PARTIAL),
                6000);
    }

    @Property(tries = 40, seed = "1")
    void aGroupMayJoinAndLeaveTheLockstepAtAnyTurn(
            @ForAll @IntRange(max = 5) int arrival,
            @ForAll @IntRange(max = 5) int service,
            @ForAll @IntRange(min = 1, max = 2) int batch,
            @ForAll @IntRange(min = 1, max = 3) int servers) {

        QueueModel queue = QueueModel.of(law(arrival), law(service))
                .withBatch(batch == 1 ? BatchSize.single() : new BatchSize.Geometric(batch))
                .withServers(servers)
                .withCapacity(servers + 4);
        if (!hasWideVectors()) {
            assertThat(Locksteps.of(queue)).isEmpty();
            return;
        }
        Lockstep lockstep = Locksteps.of(queue).orElseThrow().lockstep;
        List<Replication> members = IntStream.range(0, lockstep.width())
                .mapToObj(key -> opened(queue, key))
                .toList();
        AtomicInteger turns = new AtomicInteger();
        new ReplicationGroup(queue, members, lockstep).serveAll(() -> turns.incrementAndGet() % 2 == 0, blocks -> {});
        assertThat(turns).hasValueGreaterThanOrEqualTo(4);
        for (int key = 0; key < members.size(); key++) {
            Replication alone = opened(queue, key);
            alone.serveAll();
            assertThat(ratios(new Tally(queue, members.get(key).close())))
                    .isEqualTo(ratios(new Tally(queue, alone.close())));
        }
    }

    private static Replication opened(QueueModel queue, long key) {
        Replication replication = new Replication(queue, MEASURES, Inputs.of(queue, key, LaneChoice.PLAIN));
        replication.open(30_000);
        return replication;
    }

    @Test
    void waitsWhoseSumOverABlockWrapsKeepTheirBits() {

        Assumptions.assumeTrue(hasWideVectors());
        // After 4e6 customers each waits some 2^54 ticks.
        QueueModel queue = QueueModel.of(new Exponential(1), new Exponential(1))
                .withServers(2)
                .withRho(1000);
        assertThat(new Kernel(LaneChoice.VECTOR).groupSize(queue, MEASURES)).isGreaterThan(1);
        assertSameTogetherAndAlone(queue, 12_000_000);
    }

    @Test
    void whatNeedsSingleCustomersIsNotRunInLockstep() {
        QueueModel queue = QueueModel.of(new Exponential(1), new Exponential(1)).withCapacity(5);
        for (Measure measure : List.of(
                Measure.of(Quantity.P_FULL), Measure.of(Quantity.WAIT_CDF).with(Quantity.Argument.T, 1))) {
            assertThat(new Kernel(LaneChoice.VECTOR).groupSize(queue, List.of(measure)))
                    .isOne();
        }
        assertThat(new Kernel(LaneChoice.VECTOR)
                        .groupSize(queue.withBatch(new BatchSize.Fixed(2)).withAdmission(Admission.WHOLE), MEASURES))
                .isOne();
    }
}
