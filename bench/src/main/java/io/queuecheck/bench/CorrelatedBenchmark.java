package io.queuecheck.bench;

import io.queuecheck.analytic.AnalyticMethods;
import io.queuecheck.analytic.internal.mapfit.ArrivalFit;
import io.queuecheck.model.CorrelatedArrivals;
import io.queuecheck.model.Deterministic;
import io.queuecheck.model.Erlang;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.QueueSystem;
import io.queuecheck.model.Traffic;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The time to solve a queue with correlated arrivals, or to fit them. A task is a kind and a size. */
@State(Scope.Thread)
public class CorrelatedBenchmark {
    /** The size is the process's number of phases or, for a fit, the log's number of arrivals. */
    @Param({"MAP_E3_4 2", "MAP_E3_4 20", "MAP_D_1_100 2", "MAP_D_1_100 20", "FIT 100000", "FIT 1000000"})
    public String task = "";

    private DoubleSupplier work = () -> 0;

    @Setup
    public void prepare() {
        int size = Integer.parseInt(task.substring(task.indexOf(' ') + 1));
        if (task.startsWith("FIT")) {
            Traffic traffic = cascade(size);
            work = () -> ArrivalFit.afresh(traffic).worstFactor();
            return;
        }
        CorrelatedArrivals arrivals = sources(size - 1);
        QueueModel queue = task.startsWith("MAP_E3")
                ? QueueModel.of(arrivals.gapLaw(), new Erlang(3, 1)).withServers(4)
                : QueueModel.of(arrivals.gapLaw(), new Deterministic(1)).withCapacity(100);
        QueueSystem system = QueueSystem.of(queue.withRho(0.8), arrivals);
        work = () -> AnalyticMethods.exact()
                .solveSystem(system)
                .answer(Measure.of(Quantity.MEAN_WAIT))
                .value();
    }

    /** So many on-off sources together. */
    private static CorrelatedArrivals sources(int count) {
        double[][] generator = new double[count + 1][count + 1];
        for (int on = 0; on < count; on++) {
            generator[on][on + 1] = 0.01 * (count - on);
            generator[on][on] -= generator[on][on + 1];
            generator[on + 1][on] = 0.02 * (on + 1);
            generator[on + 1][on + 1] -= generator[on + 1][on];
        }
        return CorrelatedArrivals.mmpp(
                IntStream.rangeClosed(0, count).asDoubleStream().toArray(), generator);
    }

    /** Poisson arrivals whose rate changes at every time scale, so that the fit needs all its levels. */
    private static Traffic cascade(int arrivals) {
        SplittableRandom random = new SplittableRandom(1);
        double[] factors = new double[8];
        return Traffic.ofArrivals(arrivals, i -> {
            for (int level = 0; level < factors.length; level++) {
                if ((i - 1) % (4 << (2 * level)) == 0) {
                    factors[level] = random.nextBoolean() ? 1.3 : 0.7;
                }
            }
            return Arrays.stream(factors).reduce(-Math.log(1 - random.nextDouble()), (one, other) -> one * other);
        });
    }

    @Benchmark
    public double solve() {
        return work.getAsDouble();
    }
}
