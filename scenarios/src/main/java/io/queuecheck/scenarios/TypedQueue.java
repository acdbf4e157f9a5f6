package io.queuecheck.scenarios;

import io.queuecheck.scenarios.text.BadInput;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The scenario of a command line: a queue in Kendall's notation, or none, and the options beside it. */
final class TypedQueue {
    private TypedQueue() {}

    /**
     * The scenario, with whole laws.
     *
     * @param notation the queue; empty if the options say it all
     * @param sought a key whose placeholder may stay open
     * @param nested adds what was given as YAML text
     */
    static RawScenario read(
            String notation, List<Setting> options, Optional<Key> sought, Consumer<RawScenario> nested) {
        String queue = queue(notation, options);
        Set<Key> given = keys(options);
        RawScenario scenario = new RawScenario("the options", "queue");
        if (!queue.isEmpty()) {
            String place = BadInput.quote(queue);
            if (given.contains(Key.LOG) && queue.matches("[^(]*\\.\\p{L}\\w*")) {
                throw new BadInput(
                        place, "--log takes one file. Repeat it, or put a glob in quotes, as in --log 'logs/*.csv'");
            }
            Kendall kendall = new Kendall(queue, place);
            scenario = new RawScenario(place, kendall.isReplacedBy(given) ? "queue" : queue)
                    .over(kendall.settings(given, sought));
        }
        nested.accept(scenario);
        options.stream().filter(option -> option.key() != Key.QUEUE).forEach(scenario::override);
        scenario.countCases();
        return BareScales.resolve(scenario);
    }

    /** The count that the notation leaves as a letter, if there is one. */
    static Optional<Key> openCount(String notation, List<Setting> options) {
        String queue = queue(notation, options);
        return queue.isEmpty() ? Optional.empty() : new Kendall(queue, BadInput.quote(queue)).openCount(keys(options));
    }

    private static Set<Key> keys(List<Setting> options) {
        return options.stream().map(Setting::key).collect(Collectors.toSet());
    }

    private static String queue(String notation, List<Setting> options) {
        List<String> queues = Stream.concat(
                        Stream.of(notation).filter(text -> !text.isEmpty()),
                        options.stream()
                                .filter(option -> option.key() == Key.QUEUE)
                                .flatMap(option -> option.values().stream()))
                .toList();
        if (queues.size() > 1) {
            throw new BadInput("--queue", "this command takes one queue. Put several in a scenario file");
        }
        return queues.isEmpty() ? "" : queues.get(0);
    }
}
