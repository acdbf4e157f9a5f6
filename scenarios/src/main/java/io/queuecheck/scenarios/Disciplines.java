package io.queuecheck.scenarios;

import io.queuecheck.scenarios.text.BadInput;
import io.queuecheck.scenarios.text.Words;
import java.util.Map;
import java.util.Optional;

/** The orders of service that books name. Only first come, first served is modelled. */
final class Disciplines {
    private static final String FCFS = "fcfs|fifo|first_come,?_first_served?";

    private static final Map<String, String> OTHERS = Map.of(
            "(lcfs|lifo|filo)(_?(pr|np))?", "last come, first served",
            "e?ps|processor_sharing", "processor sharing",
            "rr|round_robin", "round robin",
            "siro|rss|ros|random", "service in random order",
            "n?p?prp?|pq|pnpn|prio?|priority|hol", "priorities",
            "sjf|spt|srpt|sptf|srtf", "shortest job first",
            "edf", "earliest deadline first",
            "gd", "an unspecified order");

    private Disciplines() {}

    /** Whether the word names an order of service, modelled or not. */
    static boolean isOne(String word) {
        return Words.key(word).matches(FCFS) || other(word).isPresent();
    }

    private static Optional<String> other(String word) {
        return OTHERS.entrySet().stream()
                .filter(each -> Words.key(word).matches(each.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Gives FCFS for any spelling of it, and refuses any other order by name. */
    static String requireFcfs(String word) {
        if (!Words.key(word).matches(FCFS)) {
            throw new IllegalArgumentException("queuecheck does not model the discipline " + BadInput.quote(word)
                    + other(word).map(name -> " (" + name + ")").orElse("")
                    + ". It serves in the order of arrival, FCFS");
        }
        return "FCFS";
    }
}
