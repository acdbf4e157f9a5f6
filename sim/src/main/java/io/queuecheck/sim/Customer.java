package io.queuecheck.sim;

/**
 * One customer of a replication, for traces.
 *
 * @param arrival the time of arrival
 * @param admitted whether the customer was admitted; if not, the other two times equal the arrival
 * @param start the time at which service began
 * @param departure the time at which it ended
 * @param gaveUp whether the customer left unserved as their patience ended; if so, both times are that of leaving
 */
public record Customer(double arrival, boolean admitted, double start, double departure, boolean gaveUp) {
    /**
     * A customer who did not give up.
     *
     * @param arrival the time of arrival
     * @param admitted whether the customer was admitted
     * @param start the time at which service began
     * @param departure the time at which it ended
     */
    public Customer(double arrival, boolean admitted, double start, double departure) {
        this(arrival, admitted, start, departure, false);
    }
}
