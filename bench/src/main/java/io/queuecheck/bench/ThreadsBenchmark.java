package io.queuecheck.bench;

import io.queuecheck.compare.Case;
import io.queuecheck.compare.CaseResult;
import io.queuecheck.compare.Catalog;
import io.queuecheck.compare.LocalRunner;
import io.queuecheck.compare.estimate.Estimator;
import io.queuecheck.compare.estimate.SimulationSettings;
import io.queuecheck.sim.kernel.Kernel;
import io.queuecheck.sim.variates.LaneChoice;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The time of a whole study of fixed work, on one thread and on two. */
@State(Scope.Thread)
public class ThreadsBenchmark {
    private static final long CUSTOMERS = 256_000_000;
    private static final int REPLICATIONS = 64;

    /** The usual kernel would change to vector code at some point during the measurement. */
    private static final Catalog VECTOR_THROUGHOUT = Catalog.builtIn().withKernel(new Kernel(LaneChoice.VECTOR));

    @Param({"1", "100"})
    public int cases = 1;

    @Benchmark
    public List<CaseResult> oneThread() {
        return run(1);
    }

    @Benchmark
    public List<CaseResult> twoThreads() {
        return run(2);
    }

    private List<CaseResult> run(int threads) {
        Case one = Case.of("W1", Workload.W1.queue(), Workload.W1.measures(), List.of(Catalog.SIMULATION))
                .withEstimator(Estimator.PLAIN);
        return new LocalRunner(VECTOR_THROUGHOUT, threads)
                .run(IntStream.range(0, cases)
                        .mapToObj(seed -> one.withSimulation(new SimulationSettings(
                                seed, 0.95, null, CUSTOMERS, REPLICATIONS, CUSTOMERS / REPLICATIONS / cases, null)))
                        .toList());
    }
}
