package io.queuecheck.bench;

import io.queuecheck.model.Log;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.QueueSystem;
import io.queuecheck.model.Traffic;
import io.queuecheck.sim.Engine;
import io.queuecheck.sim.Run;
import io.queuecheck.sim.Sample;
import io.queuecheck.sim.internal.replay.ReplayEngine;
import io.queuecheck.sim.kernel.Kernel;
import io.queuecheck.sim.variates.Inputs;
import io.queuecheck.sim.variates.LaneChoice;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Nanoseconds for each customer of a log that is in memory, beside the plain kernel on the queue that made the log. */
@State(Scope.Thread)
@OperationsPerInvocation(ReplayBenchmark.CUSTOMERS)
public class ReplayBenchmark {
    static final int CUSTOMERS = 4_000_000;

    @Param({"W1", "W2", "CAPACITY_1000", "SERVERS_500"})
    public Workload workload = Workload.W1;

    private Supplier<Sample> replay = () -> {
        throw new IllegalStateException("not set up");
    };
    private long index;

    /** Logs the customers of one replication. */
    @Setup
    public void makeLog() {
        QueueModel made = workload.queue();
        Inputs inputs = Inputs.of(made, 1, LaneChoice.PLAIN);
        Log log = Log.of(
                "benchmark",
                Traffic.of(
                        CUSTOMERS,
                        i -> inputs.gaps().next() * inputs.tick(),
                        i -> inputs.services().next() * inputs.tick()));
        QueueModel queue = log.queue().withServers(made.servers()).withCapacity(made.capacity());
        Engine engine = new ReplayEngine(QueueSystem.of(queue, log));
        replay = () -> engine.replicate(queue, workload.measures(), new Run(1, 0, 0, 1));
    }

    @Benchmark
    public Sample replay() {
        return replay.get();
    }

    @Benchmark
    public Sample plain() {
        return new Kernel(LaneChoice.PLAIN)
                .replicate(workload.queue(), workload.measures(), new Run(1, index++, 0, CUSTOMERS));
    }
}
