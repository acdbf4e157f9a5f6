package io.queuecheck.bench;

import io.queuecheck.model.Exponential;
import io.queuecheck.model.Patience;
import io.queuecheck.model.QueueSystem;
import io.queuecheck.sim.Engine;
import io.queuecheck.sim.Run;
import io.queuecheck.sim.Sample;
import io.queuecheck.sim.internal.impatient.ImpatientKernel;
import io.queuecheck.sim.kernel.Kernel;
import io.queuecheck.sim.variates.LaneChoice;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Nanoseconds for each customer on one thread's plain path, with exponential patience of five services and without. */
@State(Scope.Thread)
@OperationsPerInvocation(KernelBenchmark.CUSTOMERS)
public class PatienceBenchmark {
    @Param({"W1", "W2", "W3", "CAPACITY_1000", "SERVERS_500"})
    public Workload workload = Workload.W1;

    private long index;

    @Benchmark
    public Sample without() {
        return replicate(new Kernel(LaneChoice.PLAIN));
    }

    @Benchmark
    public Sample with() {
        return replicate(new ImpatientKernel(
                QueueSystem.of(workload.queue(), new Patience(new Exponential(5))), LaneChoice.PLAIN));
    }

    private Sample replicate(Engine engine) {
        return engine.replicate(
                workload.queue(), workload.measures(), new Run(1, index++, 0, KernelBenchmark.CUSTOMERS));
    }
}
