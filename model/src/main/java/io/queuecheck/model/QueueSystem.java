package io.queuecheck.model;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * A queue with its features: all that decides the value of a measure.
 *
 * @param queue the plain queue, GI^X/G/m/N with independent times
 * @param features what goes beyond it; empty for a plain queue
 */
public record QueueSystem(QueueModel queue, List<Feature> features) implements Serializable {
    /**
     * Copies the features, in the order of their text.
     *
     * @throws IllegalArgumentException if two are of one kind, or one cannot go with the queue or another
     */
    public QueueSystem {
        if (features.size() > 1) {
            features = features.stream()
                    .sorted(Comparator.comparing(Feature::toString))
                    .toList();
            Require.that(
                    features.stream().map(Feature::getClass).distinct().count() == features.size(),
                    "a feature is given twice");
        }
        features = List.copyOf(features);
        for (Feature feature : features) {
            List<Feature> others = features;
            feature.objection(queue)
                    .or(() -> others.stream()
                            .flatMap(other -> feature.objectionTo(other).stream())
                            .findFirst())
                    .ifPresent(reason -> {
                        throw new IllegalArgumentException(reason);
                    });
        }
    }

    /**
     * A queue with these features, or with none.
     *
     * @param queue the plain queue
     * @param features the features
     * @throws IllegalArgumentException if two are of one kind, or one cannot go with the queue or another
     */
    public static QueueSystem of(QueueModel queue, Feature... features) {
        return new QueueSystem(queue, List.of(features));
    }

    /** Whether it has no feature. */
    public boolean isPlain() {
        return features.isEmpty();
    }

    /**
     * The feature of a type, if the system has it.
     *
     * @param <T> the type
     * @param type its class
     */
    public <T extends Feature> Optional<T> feature(Class<T> type) {
        return features.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    /** The number of servers, or {@link QueueModel#UNBOUNDED}. */
    public int servers() {
        return features.stream()
                .flatMapToInt(feature -> feature.servers().stream())
                .findFirst()
                .orElse(queue.servers());
    }

    /** The load on each server, which is 0 if they are unlimited. */
    public double rho() {
        return servers() == QueueModel.UNBOUNDED ? 0 : queue.rho();
    }

    /** Whether long-run averages exist. */
    public boolean hasSteadyState() {
        return queue.hasSteadyState() || features.stream().anyMatch(Feature::ensuresSteadyState);
    }

    /**
     * The value of a measure, if it needs neither solving nor simulating.
     *
     * @param measure the measure
     */
    public OptionalDouble evident(Measure measure) {
        if (measure.quantity() == Quantity.P_ABANDON && feature(Patience.class).isPresent()) {
            // Only those who wait can give up.
            return evident(Measure.of(Quantity.P_WAIT));
        }
        return isPlain()
                ? Evident.value(queue, measure)
                : features.stream()
                        .flatMapToDouble(feature -> feature.evident(queue, measure).stream())
                        .findFirst();
    }

    /**
     * Why an {@link #evident} value is so, for its note.
     *
     * @param measure the measure
     */
    public String evidence(Measure measure) {
        return measure.quantity() == Quantity.P_ABANDON
                        && feature(Patience.class).isEmpty()
                ? "no patience was given"
                : "by definition";
    }

    /** Whether nothing is random. */
    public boolean isDeterministic() {
        return queue.isDeterministic()
                && feature(Patience.class)
                        .filter(patience -> patience.law().scv() > 0)
                        .isEmpty();
    }

    /** The plain queue by which a simulation is planned; see {@link Feature#surrogate}. */
    public QueueModel surrogate() {
        QueueModel surrogate = queue;
        for (Feature feature : features) {
            surrogate = feature.surrogate(surrogate);
        }
        return surrogate;
    }

    /** The features as results show them; empty for a plain queue. */
    public String featureText() {
        return features.stream().map(Feature::toString).collect(Collectors.joining("; "));
    }

    /**
     * The names of the features that a method does not model, for a sentence.
     *
     * @param method the method
     */
    public String namesBeyond(FeatureSupport method) {
        return features.stream()
                .filter(feature -> !method.features().contains(feature.getClass()))
                .map(Feature::name)
                .collect(Collectors.joining(" and "));
    }
}
