package io.queuecheck.sim;

import io.queuecheck.model.Measure;
import io.queuecheck.model.QueueModel;
import java.io.Serializable;
import java.util.Optional;

/**
 * A way to run terminating trials, for measures that have a start. Implementations may be used from several threads.
 */
@FunctionalInterface
public interface TrialEngine extends Serializable {
    /**
     * Runs a group of independent trials.
     *
     * @param queue the plain queue
     * @param measure a measure that has a start
     * @param trials how many, at least 2
     * @param run the seed and index; its {@code customers} are the group's budget, and it has no warm-up
     * @return nothing if the budget ran out, since the trials that did finish are the short ones
     * @throws BeyondSimulation if the queue is beyond a limit of the engine
     */
    Optional<TrialGroup> run(QueueModel queue, Measure measure, long trials, Run run);
}
