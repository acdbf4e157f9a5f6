package io.queuecheck.bench;

import io.queuecheck.model.BatchSize;
import io.queuecheck.model.CorrelatedArrivals;
import io.queuecheck.model.Coxian;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.Erlang;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.Gamma;
import io.queuecheck.model.Lognormal;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The queues on which the kernel is timed. */
public enum Workload {
    /** M/M/1/10 at rho 0.9. */
    W1,
    /** E2/E5/1/10 at rho 1. */
    W2,
    /** E2/M/10 with geometric batches of mean 4, at rho 0.9. */
    W3,
    /** W1 with capacity 1000. */
    CAPACITY_1000,
    /** M/M/500 at rho 0.95. */
    SERVERS_500,
    /** W1 with a Coxian service of three phases. */
    COXIAN,
    /** W1 with that law for its arrivals. */
    COXIAN_ARRIVALS,
    /** W1 with arrivals from a Markov-modulated Poisson process of two states. */
    MMPP_ARRIVALS,
    /** W1 with arrivals from a process of three phases, in which every kind of move occurs. */
    MAP_ARRIVALS,
    /** W1 with lognormal service of scv 2. */
    LOGNORMAL,
    /** W1 with gamma service of scv 0.4. */
    GAMMA,
    /** W1, collecting the 99th percentile of the wait as well. */
    QUANTILE,
    /** W1, collecting the whole distribution as well. */
    DISTRIBUTION;

    QueueModel queue() {
        Distribution m = new Exponential(1);
        Distribution coxian = new Coxian(List.of(4.0, 2.0, 0.8), List.of(0.75, 0.4));
        return switch (this) {
            case W1, QUANTILE, DISTRIBUTION -> buffer(m);
            case GAMMA -> buffer(new Gamma(0.4, 1));
            case W2 ->
                QueueModel.of(new Erlang(2, 1), new Erlang(5, 1))
                        .withCapacity(10)
                        .withRho(1);
            case W3 ->
                QueueModel.of(new Erlang(2, 1), m)
                        .withServers(10)
                        .withBatch(new BatchSize.Geometric(4))
                        .withRho(0.9);
            case CAPACITY_1000 -> buffer(m).withCapacity(1000);
            case SERVERS_500 -> QueueModel.of(m, m).withServers(500).withRho(0.95);
            case COXIAN -> buffer(coxian);
            case COXIAN_ARRIVALS, MMPP_ARRIVALS, MAP_ARRIVALS ->
                QueueModel.of(arrivals().map(CorrelatedArrivals::gapLaw).orElse(coxian), m)
                        .withCapacity(10)
                        .withRho(0.9);
            case LOGNORMAL -> buffer(new Lognormal(2, 1));
        };
    }

    Optional<CorrelatedArrivals> arrivals() {
        return switch (this) {
            case MMPP_ARRIVALS ->
                Optional.of(CorrelatedArrivals.mmpp(
                        new double[] {4, 0.8}, new double[][] {{-0.1, 0.1}, {0.05, -0.05}}));
            case MAP_ARRIVALS ->
                Optional.of(CorrelatedArrivals.of(
                        new double[][] {{-3, 0.5, 0}, {0, -1, 0.25}, {0.1, 0, -0.4}},
                        new double[][] {{2, 0, 0.5}, {0.25, 0.5, 0}, {0, 0.05, 0.25}}));
            default -> Optional.empty();
        };
    }

    private static QueueModel buffer(Distribution service) {
        return QueueModel.of(new Exponential(1), service).withCapacity(10).withRho(0.9);
    }

    List<Measure> measures() {
        List<Measure> measures = new ArrayList<>(Stream.of(Quantity.LOSS, Quantity.MEAN_IN_SYSTEM, Quantity.MEAN_WAIT)
                .map(Measure::of)
                .toList());
        if (this == DISTRIBUTION || this == QUANTILE) {
            measures.add(
                    this == QUANTILE
                            ? Measure.of(Quantity.WAIT_QUANTILE).with(Quantity.Argument.Q, 0.99)
                            : Measure.of(Quantity.DISTRIBUTION));
        }
        return measures;
    }
}
