package io.queuecheck.model;

import java.io.Serializable;
import java.util.stream.IntStream;

/**
 * A GI^X/G/m/N queue. Service is first come, first served, and at equal times a departure precedes an arrival.
 *
 * @param arrival the time between batches
 * @param service the service time of one customer
 * @param batch the number who arrive together
 * @param servers the number of servers
 * @param capacity the most customers in the system, those in service included, or {@link #UNBOUNDED}
 * @param admission the rule for a batch that does not fit
 */
public record QueueModel(
        Distribution arrival, Distribution service, BatchSize batch, int servers, int capacity, Admission admission)
        implements Serializable {
    /** The capacity of a queue that refuses nobody. */
    public static final int UNBOUNDED = Integer.MAX_VALUE;

    /** The largest finite capacity. */
    public static final int MAX_CAPACITY = 1_000_000_000;

    /** The most servers. */
    public static final int MAX_SERVERS = 1_000_000;

    /**
     * Checks that the parts fit together.
     *
     * @throws IllegalArgumentException if a number is outside its range, the capacity is below the servers, or no batch
     *     ever fits whole
     */
    public QueueModel {
        Require.between("servers", servers, 1, MAX_SERVERS);
        if (capacity != UNBOUNDED) {
            Require.that(
                    capacity >= servers,
                    "capacity " + capacity + " is below the number of servers, " + servers
                            + ". Capacity counts those in service too; waiting_room counts only those who wait");
            Require.between("capacity", capacity, 1, MAX_CAPACITY);
            Require.that(
                    admission == Admission.PARTIAL
                            || IntStream.rangeClosed(1, capacity).anyMatch(size -> batch.probability(size) > 0),
                    "no batch ever fits whole into capacity " + capacity + ". Raise it, or use admission partial");
        }
    }

    /**
     * The unbounded queue with single arrivals and one server.
     *
     * @param arrival the law of the time between batches
     * @param service the law of one customer's service time
     */
    public static QueueModel of(Distribution arrival, Distribution service) {
        return new QueueModel(arrival, service, BatchSize.single(), 1, UNBOUNDED, Admission.PARTIAL);
    }

    /**
     * This queue with other batches. The time between batches stays, so rho changes.
     *
     * @param batch the law of the number who arrive together
     * @throws IllegalArgumentException if no batch would ever fit whole
     */
    public QueueModel withBatch(BatchSize batch) {
        return new QueueModel(arrival, service, batch, servers, capacity, admission);
    }

    /**
     * This queue with another number of servers. The arrivals stay, so rho changes.
     *
     * @param servers the number of servers, from 1 to 1e6
     * @throws IllegalArgumentException if they are out of range, or more than the capacity
     */
    public QueueModel withServers(int servers) {
        return new QueueModel(arrival, service, batch, servers, capacity, admission);
    }

    /**
     * This queue with another capacity.
     *
     * @param capacity the most customers present, those in service included, or {@link QueueModel#UNBOUNDED}
     * @throws IllegalArgumentException if it is below the servers, or above 1e9
     */
    public QueueModel withCapacity(int capacity) {
        return new QueueModel(arrival, service, batch, servers, capacity, admission);
    }

    /**
     * This queue with another admission rule.
     *
     * @param admission the rule for a batch that does not fit
     * @throws IllegalArgumentException if no batch would ever fit whole
     */
    public QueueModel withAdmission(Admission admission) {
        return new QueueModel(arrival, service, batch, servers, capacity, admission);
    }

    /**
     * This queue with its arrivals rescaled to the given load. Set the batches and servers first.
     *
     * @param rho the load λ·E[batch] / (servers·μ)
     * @throws IllegalArgumentException if it is not positive
     */
    public QueueModel withRho(double rho) {
        Require.positive("rho", rho);
        double gap = batch.mean() * service.mean() / (servers * rho);
        return new QueueModel(arrival.withMean(gap), service, batch, servers, capacity, admission);
    }

    /** The rate of batches, λ. */
    public double lambda() {
        return 1 / arrival.mean();
    }

    /** The rate of one busy server, μ. */
    public double mu() {
        return 1 / service.mean();
    }

    /** The rate at which customers arrive, admitted or not. */
    public double offeredRate() {
        return batch.mean() / arrival.mean();
    }

    /** The load λ·E[batch] / (servers·μ), freed of rounding so that a load of 1 is never taken for less. */
    public double rho() {
        return Decimals.tidy(offeredRate() * service.mean() / servers);
    }

    /** Whether the capacity is finite. */
    public boolean isBounded() {
        return capacity != UNBOUNDED;
    }

    /** Whether long-run averages exist: the capacity is finite, or rho is below 1, or it is 1 and nothing is random. */
    public boolean hasSteadyState() {
        return isBounded() || rho() < 1 || (rho() == 1 && isDeterministic());
    }

    /** Whether a batch is admitted whole or not at all, in a queue where that makes a difference. */
    public boolean refusesWholeBatches() {
        return admission == Admission.WHOLE && isBounded() && !batch.isSingle();
    }

    /** Whether nothing is random: both times and the batch size are constant. */
    public boolean isDeterministic() {
        return arrival.scv() + service.scv() + batch.variance() == 0;
    }
}
