package io.queuecheck.sim;

import io.queuecheck.model.Measure;
import io.queuecheck.model.QueueModel;
import java.util.List;
import java.util.function.Consumer;

/**
 * The event-list engine.
 *
 * @deprecated Use {@link io.queuecheck.sim.events.EventList}.
 */
@Deprecated
public final class EventList implements Engine {
    private static final long serialVersionUID = 2;

    private final Engine engine = new io.queuecheck.sim.events.EventList();

    /** The engine. */
    public EventList() {}

    @Override
    public Sample replicate(QueueModel queue, List<Measure> measures, Run run) {
        return engine.replicate(queue, measures, run);
    }

    /** Hands out every customer of the replication in order of arrival, those of the warm-up first. */
    public void trace(QueueModel queue, Run run, Consumer<Customer> sink) {
        engine.trace(queue, run, sink, sink);
    }

    @Override
    public void trace(QueueModel queue, Run run, Consumer<Customer> warmup, Consumer<Customer> measured) {
        engine.trace(queue, run, warmup, measured);
    }
}
