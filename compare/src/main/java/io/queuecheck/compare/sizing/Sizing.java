package io.queuecheck.compare.sizing;

import io.queuecheck.compare.Case;
import io.queuecheck.compare.Catalog;
import io.queuecheck.model.UnlimitedServers;
import java.util.List;
import java.util.Optional;

/** Sizes a queue by the best reference there is: exact solution, or else simulation or a log's replay. */
public final class Sizing {
    private Sizing() {}

    /**
     * The smallest capacity or number of servers that meets one target, with the case's simulation settings.
     *
     * @param base the case; its measures and methods are not used
     * @param knob what to vary
     * @param target the bound to meet
     * @param catalog the methods that may be named
     * @throws IllegalArgumentException if the case has unlimited servers, or the knob is the load
     */
    public static Advice of(Case base, Knob knob, Target target, Catalog catalog) {
        if (knob == Knob.LOAD) {
            throw new IllegalArgumentException("a load is no whole number, so only Sizing.answer gives it");
        }
        return answer(base, knob, List.of(target), catalog).recommendation().toAdvice();
    }

    /**
     * As {@link #of}, for any knob and several targets, with the whole queue and how thorough the search was.
     *
     * @param base the case; its measures and methods are not used
     * @param knob what to vary
     * @param targets the bounds to meet together
     * @param catalog the methods that may be named
     * @throws IllegalArgumentException if the case has unlimited servers, there is no target, or the load is varied and
     *     no target limits it
     */
    public static SizedQueue answer(Case base, Knob knob, List<Target> targets, Catalog catalog) {
        if (base.system().feature(UnlimitedServers.class).isPresent()) {
            throw new IllegalArgumentException("a queue with unlimited servers cannot be sized");
        }
        if (targets.isEmpty()) {
            throw new IllegalArgumentException("there is no target");
        }
        // Every target is looked at, since limitsLoad refuses one that may rise and fall.
        if (knob == Knob.LOAD
                && targets.stream().filter(LoadSizing::limitsLoad).toList().isEmpty()) {
            throw new IllegalArgumentException(
                    "more load makes " + (targets.size() > 1 ? "every target" : targets.get(0))
                            + " easier to meet, so there is no most load. Add"
                            + " a target that limits it, such as 'loss<=1%'");
        }
        Question question = new Question(base, knob, targets.stream().distinct().toList(), catalog);
        return question.log().isPresent()
                ? new LogSizing(question).answer()
                : new SizedQueue(
                        base,
                        recommend(question),
                        List.of(),
                        base.caveat().isEmpty() ? List.of() : List.of(base.caveat()),
                        EmptyTargets.in(question));
    }

    /** The search itself. For a log it asks no approximation. */
    static Recommendation recommend(Question question) {
        for (Target target : question.targets()) {
            Optional<String> impossible = Impossibility.of(question, target);
            if (impossible.isPresent()) {
                return Recommendation.none(question, target, List.of(), question.naming(target, impossible.get()));
            }
        }
        return question.knob() == Knob.LOAD
                ? new LoadSizing(question, question.isAlwaysStable(), question::probe)
                        .recommend()
                        .with(new Opinions(question, 0).all())
                : new CountSizing(question).recommend();
    }
}
