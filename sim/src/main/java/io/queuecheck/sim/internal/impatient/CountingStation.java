package io.queuecheck.sim.internal.impatient;

import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.Customer;
import io.queuecheck.sim.internal.recursion.Servers;
import io.queuecheck.sim.internal.totals.Totals;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The recursion with patience, one customer at a time. It knows the number present at every instant, which batches, the
 * distribution, a population and a replay need.
 */
public final class CountingStation {
    /** A patience that no wait reaches. */
    public static final long ENDLESS = Long.MAX_VALUE;

    private final int capacity;
    private final Servers servers;
    private final TickHeap leaving = new TickHeap();
    private long now;
    private long earliest;
    private Totals totals;
    private @Nullable Consumer<Customer> trace;

    /** The time in ticks, which unlike {@link #now} never wraps. */
    private double clock;

    /** An empty station at time 0, which adds to the totals. */
    public CountingStation(QueueModel queue, Totals totals) {
        capacity = queue.capacity();
        servers = Servers.of(queue.servers());
        this.totals = totals;
    }

    /** From now on, adds to these totals, and hands each customer to the trace if there is one. */
    public void record(Totals other, @Nullable Consumer<Customer> customers) {
        totals = other;
        trace = customers;
    }

    /** The present time. */
    public long now() {
        return now;
    }

    /** Lets time pass. Those who leave at that very time are gone. */
    public void advanceTo(long time) {
        while (leaving.size() > 0 && leaving.earliest() - time <= 0) {
            pass(leaving.earliest());
            leaving.poll();
        }
        pass(time);
    }

    /** Lets everyone leave. */
    public void drain() {
        while (leaving.size() > 0) {
            advanceTo(leaving.earliest());
        }
    }

    private void pass(long time) {
        totals.addOccupancy((double) (time - now), leaving.size());
        clock += (double) (time - now);
        now = time;
    }

    /** The number of free places. */
    public int room() {
        return capacity - leaving.size();
    }

    /** The wait that an arrival would have with endless patience. */
    public long offeredWait() {
        return Math.max(0, earliest - now);
    }

    /** Turns an arrival away. */
    public void refuse() {
        totals.offered++;
        report(false, 0, 0, false);
    }

    /** Admits an arrival, and returns when it will leave. */
    public long admit(long service, long patience) {
        boolean gaveUp = offeredWait() > patience;
        long wait = Math.min(offeredWait(), patience);
        long stay = gaveUp ? wait : wait + service;
        if (gaveUp) {
            totals.addAbandoned((double) wait);
        } else {
            totals.addDelay((double) wait, (double) service);
            earliest = servers.replaceEarliest(now + stay);
        }
        leaving.add(now + stay);
        totals.offered++;
        totals.admitted++;
        totals.begun++;
        totals.delayed += wait > 0 ? 1 : 0;
        totals.fillings += room() == 0 ? 1 : 0;
        totals.waiting += (double) wait;
        totals.serving += (double) (stay - wait);
        report(true, wait, stay, gaveUp);
        return now + stay;
    }

    private void report(boolean admitted, long wait, long stay, boolean gaveUp) {
        if (trace != null) {
            double tick = totals.tick;
            trace.accept(new Customer(
                    clock * tick,
                    admitted,
                    gaveUp ? Double.POSITIVE_INFINITY : (clock + (double) wait) * tick,
                    (clock + (double) stay) * tick));
        }
    }
}
