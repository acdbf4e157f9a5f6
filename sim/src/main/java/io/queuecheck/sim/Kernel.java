package io.queuecheck.sim;

import io.queuecheck.model.Measure;
import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.variates.LaneChoice;
import java.util.List;
import java.util.function.Consumer;

/**
 * The fast engine.
 *
 * @deprecated Use {@link io.queuecheck.sim.kernel.Kernel}.
 */
@Deprecated
public final class Kernel implements Engine {
    private static final long serialVersionUID = 2;

    private final Engine engine;

    /** The kernel that uses vector instructions where they pay. */
    public Kernel() {
        this(LaneChoice.AUTOMATIC);
    }

    /** The kernel on the given lanes. */
    public Kernel(LaneChoice lanes) {
        engine = new io.queuecheck.sim.kernel.Kernel(lanes);
    }

    @Override
    public Sample replicate(QueueModel queue, List<Measure> measures, Run run) {
        return engine.replicate(queue, measures, run);
    }

    @Override
    public int groupSize(QueueModel queue, List<Measure> measures) {
        return engine.groupSize(queue, measures);
    }

    @Override
    public List<Sample> replicateAll(QueueModel queue, List<Measure> measures, List<Run> runs) {
        return engine.replicateAll(queue, measures, runs);
    }

    @Override
    public void expect(double customers) {
        engine.expect(customers);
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
