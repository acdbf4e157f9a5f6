package io.queuecheck.sim;

import io.queuecheck.model.Measure;
import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.trials.TerminatingTrials;
import java.io.Serializable;
import java.util.Optional;

/**
 * Terminating simulation.
 *
 * @deprecated Use {@link TerminatingTrials}.
 */
@Deprecated
public final class Trials {
    /** As {@link TrialGroup}. */
    public record Group(long trials, double sum, double variance, long simulated) implements Serializable {}

    private Trials() {}

    /** As {@link TerminatingTrials#run}. */
    public static Optional<Group> run(QueueModel queue, Measure measure, long trials, Run run) {
        return TerminatingTrials.run(queue, measure, trials, run).map(Trials::group);
    }

    /** As {@link TerminatingTrials#escapes}. */
    public static Group escapes(QueueModel queue, int start, int level, long trials, long key) {
        return group(TerminatingTrials.escapes(queue, start, level, trials, key));
    }

    private static Group group(TrialGroup group) {
        return new Group(group.trials(), group.sum(), group.variance(), group.simulated());
    }
}
