package io.queuecheck.compare.estimate;

import static java.lang.StrictMath.log;

import io.queuecheck.model.Log;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Patience;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.QueueSystem;
import io.queuecheck.model.UnlimitedServers;
import io.queuecheck.model.internal.Lattice;
import io.queuecheck.model.internal.Support;
import io.queuecheck.sim.Ratio;
import io.queuecheck.sim.Sample;
import io.queuecheck.sim.internal.clock.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The estimates from one set of equal replications. */
final class SteadyEstimates {
    private final QueueModel queue;
    private final List<Sample> samples;
    private final double alpha;
    private final double unseen;
    private final double relaxation;
    private final double step;

    /** Whether to allow for skewness, as these features need in place of the controls that they lack. */
    private final boolean skewed;

    private final RareInputs rare;
    private final ControlVariates controls;
    private final Resolution resolution;
    private final Map<Measure, Optional<Estimate>> estimates = new HashMap<>();

    /**
     * The estimates from the samples.
     *
     * @param splitting whether the samples are from splitting, which sees more than its main path does
     * @param alpha the chance that an interval misses, for {@link #precision}
     */
    SteadyEstimates(
            QueueSystem system,
            List<Sample> samples,
            RareInputs.Exposure exposure,
            boolean splitting,
            double alpha,
            Resolution resolution) {
        queue = system.surrogate();
        relaxation = Relaxation.customersOf(system, true);
        this.samples = List.copyOf(samples);
        this.alpha = alpha;
        skewed = !system.isPlain()
                && system.feature(Log.class).isEmpty()
                && system.feature(UnlimitedServers.class).isEmpty();
        unseen = Relaxation.customersOf(system, false) / exposure.customers();
        rare = new RareInputs(system, exposure, splitting);
        controls = new ControlVariates(queue, samples, exposure.customers());
        this.resolution = resolution;
        // A wait may end with a patience, which need not lie on the lattice of the other times.
        Optional<Support> patience = system.feature(Patience.class).map(each -> Support.of(each.law()));
        double lattice = Clock.of(Resolution.clocked(system)).step();
        step = patience.map(own -> lattice > 0 && own.step() > 0
                        ? Lattice.step(Math.min(lattice, own.step()), Math.max(lattice, own.step()))
                        : 0)
                .orElse(lattice);
    }

    /** The estimate, unless the replications saw nothing to make it from. */
    Optional<Estimate> of(Measure measure) {
        return estimates.computeIfAbsent(measure, this::estimate);
    }

    private Optional<Estimate> estimate(Measure measure) {
        Quantity quantity = measure.quantity();
        if (quantity.isQuantile()) {
            return Optional.of(new WaitQuantile(
                    samples.stream()
                            .map(quantity.isSojournDistribution() ? Sample::sojourns : Sample::waits)
                            .toList(),
                    measure,
                    unseen,
                    rare,
                    controls,
                    step,
                    !Support.of(queue.service()).discrete()));
        }
        double scale = switch (quantity) {
            case MEAN_WAIT, MEAN_WAIT_SERVED -> relaxation / queue.offeredRate();
            case MEAN_IN_QUEUE -> relaxation;
            case FULL_RATE, THROUGHPUT -> queue.offeredRate();
            default -> 1;
        };
        List<Ratio> ratios =
                samples.stream().map(sample -> sample.ratio(measure)).toList();
        return RatioEstimate.of(ratios, unseen, scale, quantity.isProbability())
                .map(plain -> controls.improve(plain, ratios, quantity)
                        .map(better -> controls.explainOutliers(quantity) ? better : rare.allowFor(better, measure))
                        // An interval that is too narrow for the clock would be withheld.
                        .filter(better ->
                                resolution.cause(better, measure, alpha).isEmpty())
                        .orElseGet(() -> rare.allowFor(uncontrolled(plain, ratios, quantity), measure)));
    }

    private Estimate uncontrolled(RatioEstimate plain, List<Ratio> ratios, Quantity quantity) {
        if (quantity == Quantity.UTILIZATION && plain.value() > 0.5) {
            // Near 1 its noise is the work in progress at a window's ends, which is no count of idle periods and has
            // either sign.
            double share =
                    Math.max(unseen, Quantiles.student(plain.degrees(), alpha) * plain.error() / -log(alpha / 2));
            return new RatioEstimate(plain.value(), plain.error(), plain.degrees(), share, plain.scale(), true);
        }
        return skewed ? SkewedEstimate.of(plain, ratios) : plain;
    }

    /** Why the inputs seem not to follow their laws, if they do not. */
    Optional<String> fault() {
        return controls.fault();
    }

    /** The half-width over the value. That of a distribution is its widest interval against its largest probability. */
    double precision(Measure measure) {
        if (measure.quantity() != Quantity.DISTRIBUTION) {
            return of(measure).map(estimate -> estimate.precision(alpha)).orElse(Double.POSITIVE_INFINITY);
        }
        double widest = 0;
        double largest = 0;
        for (int n = mostPresent(); n >= 0; n--) {
            Estimate level = estimate(Measure.probabilityOf(n)).orElseThrow();
            widest = Math.max(widest, level.interval(alpha).halfWidth());
            largest = Math.max(largest, level.value());
        }
        return widest / largest;
    }

    int mostPresent() {
        return samples.stream().mapToInt(Sample::mostPresent).max().orElse(0);
    }
}
