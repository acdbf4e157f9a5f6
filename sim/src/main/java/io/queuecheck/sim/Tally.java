package io.queuecheck.sim;

import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The sums that an engine collects, and how each stationary measure follows from them. Times are in ticks. */
public final class Tally implements Sample {
    private static final long serialVersionUID = 1;

    private static final Set<Quantity> FROM_OCCUPANCY =
            EnumSet.of(Quantity.P_FULL, Quantity.P_EMPTY, Quantity.P, Quantity.DISTRIBUTION, Quantity.FULL_RATE);

    long simulated;
    long offered;
    long admitted;
    long delayed;

    /** The customers among whom the delayed are counted. The event list sees a wait only once it has ended. */
    long begun;

    long fillings;
    double elapsed;
    double waiting;
    double serving;
    double[] occupancy = new double[0];

    private final int servers;
    private final int capacity;
    private final double tick;

    private final Waits waits;

    Tally(QueueModel queue, List<Measure> measures, double tick) {
        waits = new Waits(measures, tick);
        servers = queue.servers();
        capacity = queue.capacity();
        this.tick = tick;
    }

    static boolean needsOccupancy(Set<Quantity> quantities) {
        return !Collections.disjoint(quantities, FROM_OCCUPANCY);
    }

    /** Time averages of numbers present are sums of customers' times, by Little's law. */
    @Override
    public Ratio ratio(Measure measure) {
        return switch (measure.quantity()) {
            case LOSS -> new Ratio((double) (offered - admitted), (double) offered);
            case P_FULL -> timeWith(capacity);
            case P_EMPTY -> timeWith(0);
            case P -> timeWith(measure.level());
            case MEAN_IN_SYSTEM -> new Ratio(waiting + serving, elapsed);
            case MEAN_IN_QUEUE -> new Ratio(waiting, elapsed);
            case UTILIZATION -> new Ratio(serving / servers, elapsed);
            case THROUGHPUT -> new Ratio((double) admitted, elapsed * tick);
            case FULL_RATE -> new Ratio((double) fillings, elapsed * tick);
            case MEAN_WAIT -> new Ratio(waiting * tick, (double) admitted);
            case MEAN_SOJOURN -> new Ratio((waiting + serving) * tick, (double) admitted);
            case P_WAIT -> new Ratio((double) delayed, (double) begun);
            case WAIT_CDF -> waits.atMost(measure.time());
            default -> throw new IllegalArgumentException(measure + " is not a stationary value");
        };
    }

    private Ratio timeWith(int present) {
        return new Ratio(present < occupancy.length ? occupancy[present] : 0, elapsed);
    }

    @Override
    public long simulated() {
        return simulated;
    }

    @Override
    public int mostPresent() {
        int most = Math.max(0, occupancy.length - 1);
        while (most > 0 && occupancy[most] == 0) {
            most--;
        }
        return most;
    }

    @Override
    public Waits waits() {
        return waits;
    }
}
