package io.queuecheck.compare;

import io.queuecheck.compare.estimate.Estimate;
import io.queuecheck.compare.estimate.Interval;
import io.queuecheck.model.Kind;
import io.queuecheck.model.Measure;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the reference of a measure, and judges the other results by it.
 *
 * @param tolerance the relative error at which an approximation is still good
 * @param alpha the chance that a displayed interval misses
 * @param falseAlarm the chance that a correct simulation is called inconsistent
 */
record Judge(double tolerance, double alpha, double falseAlarm) {
    /** Exact values are good to about this, relatively. */
    private static final double ROUNDING = 1e-8;

    List<Row> rows(Measure measure, List<MethodResult> results) {
        Optional<MethodResult> reference = reference(results);
        return results.stream()
                .map(result -> row(measure.toString(), result, reference.orElse(null)))
                .toList();
    }

    /** The exact value if there is one, and else the narrowest simulation. */
    static Optional<MethodResult> reference(List<MethodResult> results) {
        return results.stream()
                .filter(result -> result.value() != null && result.kind() != Kind.APPROXIMATION)
                .min(Comparator.comparing(MethodResult::kind).thenComparingDouble(Judge::uncertainty));
    }

    private static double uncertainty(MethodResult result) {
        Interval range = result.range();
        if (range == null) {
            return Double.POSITIVE_INFINITY;
        }
        return range.halfWidth() == 0 ? 0 : range.halfWidth() / range.high();
    }

    private Row row(String measure, MethodResult result, @Nullable MethodResult reference) {
        Double value = result.value();
        Estimate estimate = result.estimate();
        Interval interval = estimate == null ? null : estimate.interval(alpha);
        if (reference == null) {
            return new Row(
                    measure,
                    result.method(),
                    result.kind(),
                    value,
                    interval,
                    null,
                    null,
                    null,
                    result.absence(),
                    result.note(),
                    result.noteType());
        }
        Double truth = Objects.requireNonNull(reference.value());
        return new Row(
                measure,
                result.method(),
                result.kind(),
                value,
                interval,
                truth,
                reference.kind(),
                value == null ? null : error(value, truth, reference.range()),
                value == null ? result.absence() : verdict(result, reference),
                result.note(),
                result.noteType());
    }

    private static @Nullable Double error(double value, double truth, @Nullable Interval range) {
        if (value == truth) {
            return truth == 0 && range != null && range.high() > 0 ? null : Double.valueOf(0);
        }
        if (Double.isInfinite(truth)) {
            return -1.0;
        }
        return truth == 0 ? null : Double.valueOf((value - truth) / truth);
    }

    private Verdict verdict(MethodResult result, MethodResult reference) {
        boolean simulatedBesideExact = result.kind() == Kind.SIMULATION && reference.kind() == Kind.EXACT;
        if (result.kind() != Kind.APPROXIMATION && !simulatedBesideExact) {
            return Verdict.NONE;
        }
        Interval truth = reference.range();
        Interval range = result.range();
        if (truth == null || range == null) {
            return Verdict.UNDECIDED;
        }
        if (simulatedBesideExact) {
            Estimate estimate = result.estimate();
            Interval allowed = estimate == null ? range : estimate.cautiousInterval(falseAlarm);
            return allowed.meets(widened(truth, ROUNDING)) ? Verdict.CONSISTENT : Verdict.INCONSISTENT;
        }
        if (range.low() >= truth.high() * (1 - tolerance) && range.high() <= truth.low() * (1 + tolerance)) {
            return Verdict.GOOD;
        }
        return range.meets(widened(truth, tolerance)) ? Verdict.UNDECIDED : Verdict.POOR;
    }

    private static Interval widened(Interval interval, double share) {
        return new Interval(interval.low() * (1 - share), interval.high() * (1 + share));
    }
}
