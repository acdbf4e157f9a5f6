package io.queuecheck.compare.sizing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The smallest capacity or number of servers that meets every target, and which of them decide it. */
final class CountSizing {
    private final Question question;
    private final List<CountSearch> searches;

    /** The search that was asked last, and the size from which. If there is no answer, it stood in the way. */
    private CountSearch latest;

    private int latestStart;

    CountSizing(Question question) {
        this.question = question;
        searches = question.targets().stream()
                .map(target -> new CountSearch(question, target))
                .toList();
        latest = searches.get(0);
    }

    Recommendation recommend() {
        // Approximations tell a bisection where to start. A scan tells them how far to go.
        if (searches.stream().allMatch(CountSearch::isMonotone)) {
            List<Recommendation.Opinion> opinions = new Opinions(question, 0).all();
            return search(guess(opinions)).with(opinions);
        }
        Recommendation found = search(0);
        int scanned = searches.stream().mapToInt(CountSearch::scanned).max().orElseThrow();
        return found.with(new Opinions(question, scanned).all());
    }

    private static int guess(List<Recommendation.Opinion> opinions) {
        double[] advised = opinions.stream()
                .flatMapToDouble(opinion -> opinion.size().stream())
                .sorted()
                .toArray();
        return (int) opinions.stream()
                .filter(opinion -> opinion.method().equals("phase-fit"))
                .flatMapToDouble(opinion -> opinion.size().stream())
                .findFirst()
                .orElse(advised.length == 0 ? 0 : advised[advised.length / 2]);
    }

    private Recommendation search(int guess) {
        OptionalInt found;
        try {
            found = Search.firstOfAll(searches.stream()
                    .<IntFunction<OptionalInt>>map(search -> start -> {
                        latest = search;
                        latestStart = start;
                        return search.from(start, guess);
                    })
                    .toList());
        } catch (Unanswered reason) {
            return withGaps(none(question.naming(latest.target(), String.valueOf(reason.getMessage()))));
        }
        if (found.isPresent()) {
            return withGaps(answer(found.getAsInt()));
        }
        Knob knob = question.knob();
        return withGaps(none(
                latest.isMetBelow(latestStart)
                        ? "the targets conflict. The others need " + knob + " " + latestStart
                                + " or more, and from there on "
                                + latest.target().measure() + " is missed"
                        : question.naming(
                                latest.target(),
                                "it is missed even with " + knob + " "
                                        + latest.probes().lastKey() + ", the most there can be")));
    }

    private Recommendation none(String reason) {
        return Recommendation.none(
                question,
                latest.target(),
                latest.probes().descendingMap().values().stream().limit(1).toList(),
                reason);
    }

    private Recommendation answer(int size) {
        List<Recommendation.Check> checks = new ArrayList<>();
        List<Recommendation.Probe> evidence = new ArrayList<>();
        for (CountSearch search : searches) {
            Optional<Recommendation.Probe> below = search.tryProbe(size - 1);
            List<Recommendation.Probe> shown = Stream.concat(search.tryProbe(size).stream(), below.stream())
                    .toList();
            checks.add(new Recommendation.Check(
                    search.target(), below.filter(probe -> !probe.meets()).isPresent(), shown));
            evidence.addAll(
                    search.isMonotone()
                            ? shown
                            : search.probes().headMap(size, true).values());
        }
        // A size is in doubt only if no target is surely missed there.
        boolean doubtful = evidence.stream()
                .filter(probe -> !probe.decided())
                .anyMatch(probe -> evidence.stream()
                        .noneMatch(other -> other.size() == probe.size() && other.decided() && !other.meets()));
        String doubt =
                ". " + (searches.stream().allMatch(CountSearch::isMonotone) ? "One step below" : "A smaller value")
                        + " could not be decided within max_customers, and may be enough";
        return new Recommendation(
                question.knob(),
                OptionalDouble.of(size),
                question.basis(evidence) + (doubtful ? doubt : ""),
                true,
                checks,
                List.of());
    }

    /** Says so if values were skipped of a measure that is not monotone. */
    private Recommendation withGaps(Recommendation found) {
        double reach = found.size().orElse(question.knob().most(question.base().queue()));
        OptionalInt scanned = searches.stream()
                .filter(search -> !search.isMonotone() && (found.size().isPresent() || search.equals(latest)))
                .mapToInt(search -> search.bisectedFrom().orElse(Integer.MAX_VALUE))
                .filter(last -> reach > last + 1L)
                .min();
        return scanned.isEmpty()
                ? found
                : new Recommendation(
                        found.knob(),
                        found.size(),
                        found.remark() + ". The measure may rise and fall as " + question.knob() + " grows, and above "
                                + scanned.getAsInt() + " not every value was tried",
                        false,
                        found.checks(),
                        List.of());
    }
}
