package io.queuecheck.sim;

import io.queuecheck.model.Measure;
import io.queuecheck.model.QueueModel;
import java.io.Serializable;
import java.util.List;

/** A way to simulate the steady state of a station. Implementations may be used from several threads. */
@FunctionalInterface
public interface Engine extends Serializable {
    /**
     * Runs one replication.
     *
     * @param measures what will be asked of the sample; nothing else need be collected
     * @throws BeyondSimulation if the queue is beyond a limit of the engine
     */
    Sample replicate(QueueModel queue, List<Measure> measures, Run run);

    /** How many replications {@link #replicateAll} runs faster together than one by one. */
    default int groupSize(QueueModel queue, List<Measure> measures) {
        return 1;
    }

    /** Runs several replications on this thread, each with the outcome that it would have alone. */
    default List<Sample> replicateAll(QueueModel queue, List<Measure> measures, List<Run> runs) {
        return runs.stream().map(run -> replicate(queue, measures, run)).toList();
    }

    /** A hint that each thread is about to simulate so many customers. It may change the speed, never an outcome. */
    default void expect(double customers) {}
}
