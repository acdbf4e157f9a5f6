package io.queuecheck.bench;

import io.queuecheck.analytic.AnalyticMethods;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.Lognormal;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Patience;
import io.queuecheck.model.Population;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.QueueSystem;
import java.util.function.DoubleSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The time of one solution with patience or a population. A task is a method, and its servers or sources. */
@State(Scope.Thread)
public class FeatureSolverBenchmark {
    @Param({
        "erlang-a 100",
        "erlang-a 100000",
        "mmn-g 100",
        "mmn-g 100000",
        "finite-source 10000",
        "engset 10000",
        "takacs 1000"
    })
    public String task = "";

    private DoubleSupplier work = () -> 0;

    @Setup
    public void prepare() {
        String name = task.substring(0, task.indexOf(' '));
        int size = Integer.parseInt(task.substring(name.length() + 1));
        Distribution law =
                name.equals("erlang-a") || name.equals("finite-source") ? new Exponential(1) : new Lognormal(2, 1);
        QueueModel queue = QueueModel.of(new Exponential(1), law);
        QueueSystem system = switch (name) {
            case "takacs" -> QueueSystem.of(queue, new Population(size));
            case "engset" ->
                QueueSystem.of(
                        queue.withServers(size / 10).withCapacity(size / 10).withRho(1), new Population(size));
            case "finite-source" -> QueueSystem.of(queue.withServers(size / 10).withRho(1), new Population(size));
            default ->
                QueueSystem.of(
                        QueueModel.of(new Exponential(1), new Exponential(1))
                                .withServers(size)
                                .withRho(1),
                        new Patience(law));
        };
        work = () -> AnalyticMethods.named(name)
                .solveSystem(system)
                .answer(Measure.of(Quantity.MEAN_IN_SYSTEM))
                .value();
    }

    @Benchmark
    public double solve() {
        return work.getAsDouble();
    }
}
