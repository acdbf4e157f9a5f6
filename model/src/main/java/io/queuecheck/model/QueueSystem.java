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
     * @throws IllegalArgumentException if two are of one kind, or one cannot go with the queue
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
            feature.objection(queue).ifPresent(reason -> {
                throw new IllegalArgumentException(reason);
            });
        }
    }

    /**
     * A queue with these features, or with none.
     *
     * @param queue the plain queue
     * @param features the features
     * @throws IllegalArgumentException if two are of one kind, or one cannot go with the queue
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
        return isPlain()
                ? Evident.value(queue, measure)
                : features.stream()
                        .flatMapToDouble(feature -> feature.evident(queue, measure).stream())
                        .findFirst();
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
