package io.queuecheck.compare.sizing;

import io.queuecheck.model.QueueModel;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;

/** Tells when sizes that grow by leaps have stopped bringing a measure nearer to its bound. */
final class Plateau {
    private static final int STEPS_WITHOUT_GAIN = 4;

    private Plateau() {}

    /** Why it is not worth trying the next size after these probes, if that is so. */
    static Optional<String> before(
            int next, NavigableMap<Integer, Recommendation.Probe> probes, Question question, Target target) {
        List<Recommendation.Probe> recent = probes.descendingMap().values().stream()
                .limit(STEPS_WITHOUT_GAIN)
                .toList();
        // A log may need as many servers as its largest burst, with no gain before that.
        if (question.log().filter(log -> next <= 2L * log.traffic().size()).isPresent()
                || recent.size() < STEPS_WITHOUT_GAIN
                || next < recent.get(0).size()
                || recent.get(0).meets()) {
            return Optional.empty();
        }
        Recommendation.Probe latest = recent.get(0);
        Recommendation.Probe earliest = recent.get(STEPS_WITHOUT_GAIN - 1);
        double reached = Unanswered.valueOf(latest.row());
        double gain = (reached - Unanswered.valueOf(earliest.row())) * (target.atMost() ? -1 : 1);
        QueueModel queue = question.base().queue();
        return latest.size() >= 4 * earliest.size()
                        && latest.size() > 2 * queue.rho() * queue.servers() + 100
                        && gain <= 1e-9 * reached
                ? Optional.of("it came no nearer as " + question.knob() + " grew from " + (int) earliest.size() + " to "
                        + (int) latest.size())
                : Optional.empty();
    }
}
