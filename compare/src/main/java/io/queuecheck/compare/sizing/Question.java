package io.queuecheck.compare.sizing;

import io.queuecheck.compare.Case;
import io.queuecheck.compare.Catalog;
import io.queuecheck.compare.Evaluation;
import io.queuecheck.compare.Row;
import io.queuecheck.compare.estimate.Replicator;
import io.queuecheck.model.Decimals;
import io.queuecheck.model.Feature;
import io.queuecheck.model.Kind;
import io.queuecheck.model.Log;
import io.queuecheck.model.Measure;
import io.queuecheck.model.QueueModel;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** What is asked: the size of one knob at which a queue meets all its targets. */
record Question(Case base, Knob knob, List<Target> targets, Catalog catalog) {
    /** The case for one measure and method at a size. */
    Case at(double size, Measure measure, String method) {
        return study(knob.set(base.queue(), size), base.features(), List.of(measure), List.of(method));
    }

    List<Row> rows(double size, Measure measure, String method) {
        return Evaluation.of(at(size, measure, method), catalog, Replicator.local(), 1)
                .rows();
    }

    /** Whether the reference meets a target at a size. */
    Recommendation.Probe probe(double size, Target target) {
        return new Prober(
                        at(size, target.measure(), Catalog.REFERENCE),
                        knob + " " + Decimals.text(size, 6),
                        target,
                        catalog)
                .probe(size);
    }

    /** The same question of another queue. */
    Question about(QueueModel queue, List<Feature> features) {
        return new Question(study(queue, features, base.measures(), base.methods()), knob, targets, catalog);
    }

    private Case study(QueueModel queue, List<Feature> features, List<Measure> measures, List<String> methods) {
        return new Case(
                base.key(),
                queue,
                measures,
                methods,
                base.tolerance(),
                base.simulation(),
                base.own(),
                features,
                base.estimator());
    }

    Optional<Log> log() {
        return base.system().feature(Log.class);
    }

    /** Whether each size takes one replay of a log, with nothing random in it. */
    boolean isReplayedOnce() {
        return log().filter(each -> !each.isRandomIn(base.system())).isPresent();
    }

    /** A replay, patience or a population has a steady state at any load. */
    boolean isAlwaysStable() {
        return base.features().stream().anyMatch(Feature::ensuresSteadyState);
    }

    /** The smallest count at which the queue has a target's measure. */
    int least(Target target) {
        return isAlwaysStable() && knob != Knob.CAPACITY ? 1 : knob.least(base.queue(), target.measure());
    }

    /** A reason that concerns one target, with that target's name if there are others. */
    String naming(Target target, String reason) {
        return targets.size() > 1 ? "for " + target.measure() + ", " + reason : reason;
    }

    /** How the values of these probes were found. */
    String basis(Collection<Recommendation.Probe> probes) {
        if (probes.stream().allMatch(probe -> probe.row().kind() == Kind.EXACT)) {
            return "by exact solution";
        }
        if (isReplayedOnce()) {
            return "for this log, by replay";
        }
        return (log().isPresent() ? "for this log's arrivals, by replay" : "by simulation") + ", with "
                + Decimals.text(100 * base.simulation().confidence(), 8) + "% confidence";
    }
}
