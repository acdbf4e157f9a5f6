package io.queuecheck.compare.sizing;

import io.queuecheck.compare.Case;
import io.queuecheck.compare.CaseKey;
import io.queuecheck.model.QueueModel;

/**
 * A sizing question with its answer.
 *
 * @param base the case as it was given
 * @param knob what was varied
 * @param target the bound
 * @param advice the outcome
 * @param exhaustive whether no value was passed over that might meet the target
 */
public record SizedQueue(Case base, Knob knob, Target target, Advice advice, boolean exhaustive) {
    /**
     * The whole queue at one value.
     *
     * @param value a capacity or a number of servers, whichever was varied
     */
    public CaseKey at(int value) {
        QueueModel queue = knob.set(base.queue(), value);
        CaseKey key = base.key();
        return new CaseKey(
                key.scenario(),
                key.arrival(),
                key.service(),
                key.batch(),
                queue.servers(),
                queue.capacity(),
                queue.admission(),
                queue.rho());
    }
}
