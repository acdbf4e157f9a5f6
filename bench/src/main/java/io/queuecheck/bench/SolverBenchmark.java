package io.queuecheck.bench;

import java.util.function.DoubleSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The time of one solution from scratch. A task is a {@link Problem} or a baseline, and a size. */
@State(Scope.Thread)
public class SolverBenchmark {
    @Param({
        "BRUN_GARCIA 1000",
        "BRUN_GARCIA 10000",
        "BRUN_GARCIA 100000",
        "BRUN_GARCIA 1000000",
        "RECURSION 1000",
        "RECURSION 10000",
        "COOPER_TILT 10000",
        "COOPER_TILT 100000",
        "KIMURA_LOSS 10",
        "KIMURA_LOSS 1000000",
        "KIMURA_MEAN 10",
        "KIMURA_MEAN 1000000",
        "OHSONE 100",
        "OHSONE 1000",
        "LAPLACE 100",
        "LAPLACE 1000",
        "PHASE_TYPE 200",
        "PHASE_TYPE 10000",
        "PHASE_TYPE 100000",
        "DENSE_LU 200",
        "PHASE_TYPE_SERVERS 200",
        "PHASE_TYPE_LOAD 2",
        "PHASE_TYPE_LOAD 1000",
        "ERLANG_LOSS 100",
        "ERLANG_LOSS 1000",
        "CROMMELIN 100",
        "CROMMELIN 1000",
        "PERIODIC 100",
        "PERIODIC 1000",
        "GI_M_C 100",
        "GI_M_C 1000",
        "PH_G_1 10",
        "PH_G_1 100",
        "GI_PH_1 10",
        "GI_PH_1 100",
        "MG1_OVERFLOW 100",
        "MG1_OVERFLOW 1000",
        "GI_PH_1_LOAD 10",
        "GI_PH_1_LOAD 100",
        "LINDLEY 10",
        "LINDLEY 100",
        "LINDLEY_LATTICE 5",
        "LINDLEY_LATTICE 50",
        "MG1_INVERSION 10",
        "MG1_INVERSION 100",
        "RENEWAL_LOSS 10",
        "BATCH_MEANS 10",
        "CONSERVATION 10"
    })
    public String task = "";

    private DoubleSupplier solver = () -> 0;

    @Setup
    public void prepare() {
        String name = task.substring(0, task.indexOf(' '));
        int size = Integer.parseInt(task.substring(name.length() + 1));
        solver = switch (name) {
            case "RECURSION" -> () -> Baselines.recursionLoss(size, 0.9999);
            case "DENSE_LU" -> () -> Baselines.denseLoss(size, 0.9999);
            default -> Problem.valueOf(name).task(size);
        };
    }

    @Benchmark
    public double solve() {
        return solver.getAsDouble();
    }
}
