package io.queuecheck.sim.internal.replay;

import io.queuecheck.sim.Customer;
import io.queuecheck.sim.internal.totals.Totals;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** One replay of a log, which can be run again with the same outcome. Times are in ticks. */
interface Replay {
    /** Fills in the totals, with the time that each number was present if that is wanted. */
    void sum(Totals totals, boolean withOccupancy);

    /** Hands out the waits of those admitted, or the sojourns of those served. */
    void delays(boolean sojourns, LongConsumer sink);

    void trace(Consumer<Customer> sink);
}
