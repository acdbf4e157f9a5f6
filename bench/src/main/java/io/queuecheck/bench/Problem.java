package io.queuecheck.bench;

import io.queuecheck.analytic.AnalyticMethods;
import io.queuecheck.model.BatchSize;
import io.queuecheck.model.Deterministic;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.Empirical;
import io.queuecheck.model.Erlang;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.Gamma;
import io.queuecheck.model.Lognormal;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Method;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.Weibull;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;

/** A solver's task, whose size can be varied. */
enum Problem {
    BRUN_GARCIA(
            "brun-garcia", n -> single(new Exponential(1), new Deterministic(1), n), n -> Measure.of(Quantity.LOSS)),
    COOPER_TILT(
            "cooper-tilt",
            n -> single(new Exponential(1), new Weibull(1.5, 1), n),
            n -> Measure.of(Quantity.BUSY_PERIOD_MEAN)),
    KIMURA_LOSS("kimura-shifted", Problem::erlangs, n -> Measure.of(Quantity.LOSS)),
    KIMURA_MEAN("kimura-shifted", Problem::erlangs, n -> Measure.of(Quantity.OVERFLOW_TIME_MEAN)),
    /** The size is the number of servers. */
    OHSONE("ohsone-mda", n -> batches(n, 0.9), n -> Measure.of(Quantity.MEAN_IN_SYSTEM)),
    LAPLACE(
            "kimura-shifted",
            n -> erlangs(n).withRho(1.5),
            n -> Measure.of(Quantity.OVERFLOW_TIME_CDF).with(Quantity.Argument.T, 2.0 * n)),
    PHASE_TYPE("phase-type", Problem::erlangs, n -> Measure.of(Quantity.LOSS)),
    /** E3/E3/20/N. */
    PHASE_TYPE_SERVERS(
            "phase-type",
            n -> QueueModel.of(new Erlang(3, 1), new Erlang(3, 1))
                    .withServers(20)
                    .withCapacity(n)
                    .withRho(0.9),
            n -> Measure.of(Quantity.LOSS)),
    /** E2/M/100 with batches, at rho = 1 − 1/size. */
    PHASE_TYPE_LOAD("phase-type", n -> batches(100, 1 - 1.0 / n), n -> Measure.of(Quantity.MEAN_IN_SYSTEM)),
    /** From here to {@link #GI_M_C} the size is the number of servers. */
    ERLANG_LOSS(
            "erlang-loss",
            n -> servers(new Exponential(1), new Lognormal(4, 1), n).withCapacity(n),
            n -> Measure.of(Quantity.LOSS)),
    CROMMELIN(
            "crommelin",
            n -> servers(new Exponential(1), new Deterministic(1), n),
            n -> Measure.of(Quantity.MEAN_WAIT)),
    PERIODIC(
            "periodic",
            n -> servers(new Deterministic(1), new Deterministic(1), n)
                    .withCapacity(2 * n)
                    .withRho(1.3),
            n -> Measure.of(Quantity.LOSS)),
    CONSERVATION(
            "conservation",
            n -> servers(new Weibull(2, 1), new Lognormal(4, 1), n),
            n -> Measure.of(Quantity.UTILIZATION)),
    GI_M_C("gi-m-c", n -> servers(new Gamma(2, 1), new Exponential(1), n), n -> Measure.of(Quantity.MEAN_WAIT)),
    PH_G_1("ph-g-1", n -> single(new Erlang(3, 1), new Lognormal(0.5, 1), n), n -> Measure.of(Quantity.LOSS)),
    GI_PH_1("gi-ph-1", n -> single(new Lognormal(0.5, 1), new Erlang(3, 1), n), n -> Measure.of(Quantity.LOSS)),
    MG1_OVERFLOW(
            "mg1-overflow",
            n -> single(new Exponential(1), new Weibull(1.5, 1), n),
            n -> Measure.of(Quantity.OVERFLOW_TIME_MEAN)),
    /** From here on rho is 1 − 1/size. */
    GI_PH_1_LOAD("gi-ph-1", n -> open(new Lognormal(0.5, 1), new Erlang(3, 1), n), n -> Measure.of(Quantity.MEAN_WAIT)),
    BATCH_MEANS(
            "pollaczek-khinchine",
            n -> open(new Exponential(1), new Lognormal(2, 1), n)
                    .withBatch(new BatchSize.Geometric(3))
                    .withRho(1 - 1.0 / n),
            n -> Measure.of(Quantity.MEAN_WAIT)),
    LINDLEY("lindley", n -> open(new Weibull(2, 1), new Lognormal(0.25, 1), n), n -> Measure.of(Quantity.MEAN_WAIT)),
    LINDLEY_LATTICE(
            "lindley",
            n -> open(new Deterministic(1), Empirical.of(new double[] {0.2, 0.5, 2.3}), n),
            n -> Measure.of(Quantity.MEAN_WAIT)),
    MG1_INVERSION(
            "mg1-inversion",
            n -> open(new Exponential(1), new Gamma(2.5, 1), n),
            n -> Measure.of(Quantity.WAIT_QUANTILE).with(Quantity.Argument.Q, 0.99)),
    RENEWAL_LOSS(
            "renewal-loss",
            n -> open(new Weibull(2, 1), new Lognormal(0.25, 1), n).withCapacity(1),
            n -> Measure.of(Quantity.LOSS));

    private final String method;

    @SuppressWarnings("ImmutableEnumChecker") // the lambdas hold no state
    private final IntFunction<QueueModel> queue;

    @SuppressWarnings("ImmutableEnumChecker")
    private final IntFunction<Measure> measure;

    Problem(String method, IntFunction<QueueModel> queue, IntFunction<Measure> measure) {
        this.method = method;
        this.queue = queue;
        this.measure = measure;
    }

    static QueueModel erlangs(int capacity) {
        return single(new Erlang(2, 1), new Erlang(5, 1), capacity);
    }

    /** The load keeps a loss within the range of a double at every size. */
    private static QueueModel single(Distribution arrival, Distribution service, int capacity) {
        return QueueModel.of(arrival, service).withCapacity(capacity).withRho(0.9999);
    }

    private static QueueModel servers(Distribution arrival, Distribution service, int servers) {
        return QueueModel.of(arrival, service).withServers(servers).withRho(0.9);
    }

    private static QueueModel open(Distribution arrival, Distribution service, int size) {
        return QueueModel.of(arrival, service).withRho(1 - 1.0 / size);
    }

    private static QueueModel batches(int servers, double rho) {
        return QueueModel.of(new Erlang(2, 1), new Exponential(1))
                .withServers(servers)
                .withBatch(new BatchSize.Geometric(4))
                .withRho(rho);
    }

    /** Solves the task afresh on each call, and throws if the method does not apply. */
    DoubleSupplier task(int size) {
        Method solver = AnalyticMethods.named(method);
        QueueModel model = queue.apply(size);
        Measure asked = measure.apply(size);
        return () -> solver.solve(model).answer(asked).value();
    }
}
