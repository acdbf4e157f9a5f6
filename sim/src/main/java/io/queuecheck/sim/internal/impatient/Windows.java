package io.queuecheck.sim.internal.impatient;

import io.queuecheck.model.Measure;
import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.Customer;
import io.queuecheck.sim.Run;
import io.queuecheck.sim.Sample;
import io.queuecheck.sim.Tally;
import io.queuecheck.sim.internal.totals.Totals;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One replication in progress, which is followed for one window after another. */
@FunctionalInterface
interface Windows {
    /** Lets so many more batches come, and adds them to the totals and to the trace, if there is one. */
    void advance(long batches, Totals totals, @Nullable Consumer<Customer> trace);

    /** The warm-up, and then the window that is measured. */
    default Sample replicate(QueueModel queue, List<Measure> measures, Run run, double tick) {
        Totals warmup = new Totals(List.of(), tick);
        advance(run.warmupBatches(queue), warmup, null);
        Totals totals = new Totals(measures, tick);
        advance(run.measuredBatches(queue), totals, null);
        totals.simulated = warmup.offered + totals.offered;
        totals.begun = totals.admitted;
        return new Tally(queue, totals);
    }

    default void trace(QueueModel queue, Run run, double tick, Consumer<Customer> warmup, Consumer<Customer> measured) {
        advance(run.warmupBatches(queue), new Totals(List.of(), tick), warmup);
        advance(run.measuredBatches(queue), new Totals(List.of(), tick), measured);
    }
}
