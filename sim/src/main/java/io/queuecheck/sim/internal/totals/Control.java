package io.queuecheck.sim.internal.totals;

import io.queuecheck.model.Distribution;
import io.queuecheck.model.QueueModel;

/**
 * A sum over a replication whose mean is known to be 0 (Henderson and Glynn, 2002). Each draw is taken over the mean of
 * its law, less 1, and weighted by something that is known before it. The work is the sum over the servers of the time
 * until each is free. They are in the order of their usual worth.
 */
public enum Control {
    /** The gaps. */
    GAP,
    /** The services. */
    SERVICE,
    /** The batch sizes. */
    SIZE,
    /** The gaps, weighted by the work. */
    GAP_BY_WORK,
    /** The services, weighted by the work. */
    SERVICE_BY_WORK,
    /** The batch sizes, weighted by the work. */
    SIZE_BY_WORK,
    /** The squared gaps, less their mean. */
    GAP_SQUARE,
    /** The squared services, less their mean. */
    SERVICE_SQUARE,
    /** The squared batch sizes, less their mean. */
    SIZE_SQUARE,
    /**
     * The squared work at the end, less that at the start. Like the next two, it has mean 0 only in the steady state.
     */
    WORK_SQUARE_CHANGE,
    /** The same for the work itself. */
    WORK_CHANGE,
    /** The same for the sum over several servers of the squared time until each is free. */
    SERVER_SQUARES_CHANGE,
    /** With several servers, the services weighted by the wait. */
    SERVICE_BY_WAIT,
    /** With several servers, the work that comes less that which could be done, weighted by the wait. */
    INPUT_BY_WAIT,
    /**
     * That net input weighted by the wait up to a bound, which suits the wait's distribution. The next three have
     * higher bounds.
     */
    RAMP_1,
    /** See {@link #RAMP_1}. */
    RAMP_2,
    /** See {@link #RAMP_1}. */
    RAMP_3,
    /** See {@link #RAMP_1}. */
    RAMP_4;

    /** Whether this compares the end of a replication with its start, and is no sum over draws. */
    public boolean isChange() {
        return this == WORK_SQUARE_CHANGE || this == WORK_CHANGE || this == SERVER_SQUARES_CHANGE;
    }

    /** Whether this is only for the distributions of the wait and the sojourn. */
    public boolean isRamp() {
        return compareTo(RAMP_1) >= 0;
    }

    /** Whether a queue has this control, with a variance that is above 0 and finite. */
    public boolean suits(QueueModel queue) {
        double gaps = queue.arrival().tailIndex();
        double services = queue.service().tailIndex();
        // Without a capacity, the work has one moment fewer than a service.
        double work = Math.min(gaps, queue.isBounded() ? services : services - 1);
        boolean several = queue.servers() > 1;
        return switch (this) {
            case GAP -> varies(queue.arrival()) && gaps > 2;
            case SERVICE -> varies(queue.service()) && services > 2;
            case SIZE, SIZE_SQUARE -> queue.batch().variance() > 0;
            case GAP_BY_WORK -> GAP.suits(queue) && work > 2;
            case SERVICE_BY_WORK -> SERVICE.suits(queue) && work > 2;
            case SIZE_BY_WORK -> SIZE.suits(queue) && work > 2;
            case GAP_SQUARE -> GAP.suits(queue) && gaps > 4;
            case SERVICE_SQUARE -> SERVICE.suits(queue) && services > 4;
            case WORK_CHANGE -> work > 3;
            case WORK_SQUARE_CHANGE -> work > 4;
            case SERVER_SQUARES_CHANGE -> several && work > 5;
            case SERVICE_BY_WAIT -> several && SERVICE_BY_WORK.suits(queue);
            case INPUT_BY_WAIT -> several && work > 2;
            case RAMP_1, RAMP_2, RAMP_3, RAMP_4 -> Math.min(gaps, services) > 2;
        };
    }

    /** With less variation than this, the clock's rounding would show in the sum. */
    private static boolean varies(Distribution law) {
        return law.scv() > 1e-6;
    }
}
