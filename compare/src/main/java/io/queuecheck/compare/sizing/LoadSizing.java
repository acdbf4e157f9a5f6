package io.queuecheck.compare.sizing;

import io.queuecheck.model.Decimals;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The most offered load that meets every target, by the reference or by one approximation. */
final class LoadSizing {
    private final Question question;
    private final boolean belowOne;
    private final BiFunction<Double, Target, Recommendation.Probe> gauge;
    private final Map<List<Object>, Recommendation.Probe> probes = new HashMap<>();

    private double limit = Double.POSITIVE_INFINITY;
    private Target binding;
    private Optional<LoadSearch> search = Optional.empty();

    /**
     * A sizing by one method.
     *
     * @param alwaysStable whether the method has a steady state at any load, even without a capacity
     * @param gauge tells whether a target is met at a load, or throws {@link Unanswered}
     */
    LoadSizing(Question question, boolean alwaysStable, BiFunction<Double, Target, Recommendation.Probe> gauge) {
        this.question = question;
        this.gauge = gauge;
        binding = question.targets().get(0);
        belowOne = !alwaysStable
                && !question.base().queue().isBounded()
                && question.targets().stream()
                        .anyMatch(target -> target.measure().quantity().isStationary());
    }

    /** Whether more load makes the target harder to meet. */
    static boolean limitsLoad(Target target) {
        return Monotonicity.risesWithLoad(target.measure().quantity()) == target.atMost();
    }

    private Recommendation.Probe probe(double load, Target target) {
        return probes.computeIfAbsent(List.of(load, target), any -> gauge.apply(load, target));
    }

    /** A load at which a target cannot be judged is no answer. */
    private boolean isMet(Target target) {
        try {
            return probe(limit, target).meets();
        } catch (Unanswered unknown) {
            return false;
        }
    }

    Recommendation recommend() {
        Target asked = binding;
        try {
            Deque<Target> open = question.targets().stream()
                    .filter(LoadSizing::limitsLoad)
                    .collect(Collectors.toCollection(ArrayDeque::new));
            List<Target> settled = new ArrayList<>();
            while (!open.isEmpty()) {
                asked = open.remove();
                if (lowerFor(asked)) {
                    open.addAll(settled);
                    settled.clear();
                }
                settled.add(asked);
            }
            if (Double.isInfinite(limit)) {
                return Recommendation.none(
                        question,
                        asked,
                        List.of(),
                        "every load that was tried meets "
                                + (question.targets().size() > 1 ? "them" : "it") + ", up to "
                                + (belowOne ? "rho 1" : "rho 1000"));
            }
            for (Target target : question.targets()) {
                asked = target;
                if (!probe(limit, target).meets()) {
                    return Recommendation.none(
                            question,
                            target,
                            List.of(probe(limit, target)),
                            "the targets conflict. The others allow " + Decimals.text(limit, 6)
                                    + " erlangs at most, and " + target.measure() + " needs more");
                }
            }
            return answer(search.orElseThrow());
        } catch (Unanswered reason) {
            return Recommendation.none(
                    question, asked, List.of(), question.naming(asked, String.valueOf(reason.getMessage())));
        }
    }

    /** Lowers the limit until the target is met, and tells whether it had to. */
    private boolean lowerFor(Target target) {
        if (Double.isFinite(limit) && isMet(target)) {
            return false;
        }
        LoadSearch own = new LoadSearch(question, target, belowOne, load -> probe(load, target));
        double found = own.limit(limit);
        if (found >= limit) {
            return false;
        }
        limit = found;
        binding = target;
        search = Optional.of(own);
        return true;
    }

    private Recommendation answer(LoadSearch last) {
        List<Recommendation.Check> checks = question.targets().stream()
                .map(target -> new Recommendation.Check(
                        target,
                        target.equals(binding),
                        Stream.concat(
                                        Stream.of(probe(limit, target)),
                                        last
                                                .missed()
                                                .filter(above -> target.equals(binding) && !last.isSharp())
                                                .stream())
                                .toList()))
                .toList();
        String basis = question.basis(
                checks.stream().flatMap(check -> check.probes().stream()).toList());
        String doubt = "";
        if (!last.whyUnknown().isEmpty()) {
            doubt = ". More may be possible, but " + last.whyUnknown();
        } else if (!Monotonicity.holdsForLoad(
                question.base().system(), binding.measure().quantity())) {
            doubt = ". A little more misses, but here the measure may rise and fall as the load grows";
        }
        String margin = last.missed().filter(above -> !above.decided()).isPresent()
                ? ". A little more could not be decided at this precision, and may do"
                : "";
        return new Recommendation(
                Knob.LOAD, OptionalDouble.of(limit), basis + margin + doubt, doubt.isEmpty(), checks, List.of());
    }
}
