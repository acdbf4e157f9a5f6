package io.queuecheck.compare.sizing;

import io.queuecheck.compare.Case;
import io.queuecheck.compare.CaseKey;
import io.queuecheck.model.QueueModel;
import java.util.List;
import java.util.OptionalInt;

/**
 * A sizing question with its answer.
 *
 * @param base the case as it was given
 * @param knob what was varied
 * @param target the bound
 * @param advice the outcome
 * @param exhaustive whether no value was passed over that might meet the target
 * @param parts for a log, the answer for each of its parts
 * @param notes what else must be said, as phrases without a full stop
 */
public record SizedQueue(
        Case base, Knob knob, Target target, Advice advice, boolean exhaustive, List<Part> parts, List<String> notes) {
    /**
     * The answer for a stretch of a log that is replayed alone.
     *
     * @param from its first arrival, in time since the log's first
     * @param to its last
     * @param rate its arrival rate, on the log's own clock
     * @param value the smallest value that meets the target there, if any does
     */
    public record Part(double from, double to, double rate, OptionalInt value) {}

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
                queue.rho(),
                key.features());
    }
}
