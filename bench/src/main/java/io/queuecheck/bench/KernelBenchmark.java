package io.queuecheck.bench;

import io.queuecheck.sim.Run;
import io.queuecheck.sim.Sample;
import io.queuecheck.sim.kernel.Kernel;
import io.queuecheck.sim.variates.LaneChoice;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Nanoseconds for each customer on one thread, set-up of the replication included. */
@State(Scope.Thread)
@OperationsPerInvocation(KernelBenchmark.CUSTOMERS)
public class KernelBenchmark {
    static final int CUSTOMERS = 4_000_000;

    /** As many as the widest vectors have lanes. */
    private static final int REPLICATIONS = 8;

    @Param
    public Workload workload = Workload.W1;

    private long index;

    @Benchmark
    public double[] ssj() {
        return new TunedSsjModel(workload).run(CUSTOMERS);
    }

    @Benchmark
    public List<Sample> plain() {
        return replicate(LaneChoice.PLAIN);
    }

    @Benchmark
    public List<Sample> vector() {
        return replicate(LaneChoice.VECTOR);
    }

    private List<Sample> replicate(LaneChoice lanes) {
        Kernel kernel = workload.arrivals().map(new Kernel(lanes)::withArrivals).orElse(new Kernel(lanes));
        int group = kernel.groupSize(workload.queue(), workload.measures());
        List<Sample> samples = new ArrayList<>();
        while (samples.size() < REPLICATIONS) {
            samples.addAll(kernel.replicateAll(
                    workload.queue(),
                    workload.measures(),
                    Stream.generate(() -> new Run(1, index++, 0, CUSTOMERS / REPLICATIONS))
                            .limit(group)
                            .toList()));
        }
        return samples;
    }
}
