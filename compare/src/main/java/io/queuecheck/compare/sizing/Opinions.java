package io.queuecheck.compare.sizing;

import io.queuecheck.analytic.AnalyticMethods;
import io.queuecheck.compare.Case;
import io.queuecheck.compare.Catalog;
import io.queuecheck.compare.Row;
import io.queuecheck.model.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** The size that each approximation would have advised, if it gives every measure of the targets. */
final class Opinions {
    private final Question question;
    private final int scanned;

    /**
     * Counts up to {@code scanned} are tried in turn, as they were for the reference. It is 0 if every measure is
     * monotone.
     */
    Opinions(Question question, int scanned) {
        this.question = question;
        this.scanned = scanned;
    }

    /** A log has none of its own; see {@link LogSizing}. */
    List<Recommendation.Opinion> all() {
        List<Recommendation.Opinion> opinions = new ArrayList<>();
        Case base = question.base();
        if (question.log().isPresent()) {
            return opinions;
        }
        Question plain = question.about(base.queue(), List.of());
        if (!base.features().isEmpty()
                && question.targets().stream()
                        .noneMatch(target -> target.measure().quantity() == Quantity.P_ABANDON)) {
            opinions.add(new Recommendation.Opinion(
                    Catalog.PLAIN_QUEUE, Sizing.recommend(plain).size()));
        }
        Map<String, Boolean> models = AnalyticMethods.all().stream()
                .collect(Collectors.toMap(method -> method.info().name(), method -> method.models(base.system())));

        methods(question).stream()
                .filter(method ->
                        models.getOrDefault(method, false) || (base.features().isEmpty() && !isOwn(method, models)))
                .forEach(method -> opinion(question, method).ifPresent(opinions::add));
        // A user's formula answers for the plain queue, and so only where that is stable.
        if (!base.own().isEmpty()
                || !question.catalog().names().equals(Catalog.builtIn().names())) {
            methods(plain).stream()
                    .filter(method -> isOwn(method, models))
                    .forEach(method -> opinion(plain, method).ifPresent(opinions::add));
        }
        return opinions;
    }

    private boolean isOwn(String method, Map<String, Boolean> builtIn) {
        return question.base().own().stream().anyMatch(own -> own.info().name().equals(method))
                || !(builtIn.containsKey(method) || Catalog.builtIn().names().contains(method));
    }

    /** The approximations that have a value for each target at the first size tried. */
    private static List<String> methods(Question asked) {
        return asked.targets().stream()
                .map(target -> asked
                        .rows(
                                asked.knob() == Knob.LOAD ? asked.base().queue().servers() / 2.0 : asked.least(target),
                                target.measure(),
                                Catalog.APPROXIMATIONS)
                        .stream()
                        .filter(row -> row.value() != null)
                        .map(Row::method)
                        .toList())
                .reduce((some, others) -> some.stream().filter(others::contains).toList())
                .orElseThrow();
    }

    private Optional<Recommendation.Opinion> opinion(Question asked, String method) {
        BiFunction<Double, Target, Recommendation.Probe> gauge = (size, target) -> {
            Row row = asked.rows(size, target.measure(), method).get(0);
            return new Recommendation.Probe(size, row, target.isMetBy(Unanswered.valueOf(row)), true);
        };
        if (asked.knob() == Knob.LOAD) {
            Recommendation found = new LoadSizing(asked, asked.isAlwaysStable(), gauge).recommend();
            return Optional.of(new Recommendation.Opinion(method, found.size()));
        }
        try {
            OptionalInt size = Search.firstOfAll(asked.targets().stream()
                    .<IntFunction<OptionalInt>>map(target ->
                            start -> first(asked, target, start, value -> gauge.apply((double) value, target)))
                    .toList());
            return Optional.of(new Recommendation.Opinion(method, Recommendation.real(size)));
        } catch (Unanswered beyond) {
            // It covers only some of the values, as a single-server formula does, and so has no advice.
            return Optional.empty();
        }
    }

    /** The first count from the start on at which an approximation meets a target. */
    private OptionalInt first(Question asked, Target target, int start, IntFunction<Recommendation.Probe> gauge) {
        int first = Math.max(start, asked.least(target));
        int most = asked.knob().most(asked.base().queue());
        NavigableMap<Integer, Recommendation.Probe> probes = new TreeMap<>();
        // On a plateau the search is ended by taking every larger size as a success, which is then discarded.
        return Search.firstAfterScan(
                        first,
                        Math.max(first, scanned),
                        most,
                        first,
                        value -> Plateau.before(value, probes, asked, target).isPresent()
                                || probes.computeIfAbsent(value, gauge::apply).meets())
                .stream()
                .filter(probes::containsKey)
                .findFirst();
    }
}
