package io.queuecheck.reports.internal.chart;

import io.queuecheck.reports.plot.Curve;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** How the range of an axis is chosen from the points. */
public enum Scale {
    /** Always linear, for values that are often 0. */
    LINEAR,
    /** Logarithmic if the values are positive and span a factor of over 50. */
    AUTOMATIC,
    /** For a distribution function, with room for its tails. */
    PROBABILITY,
    /** Relative errors in percent, about 0. */
    ERRORS;

    private static final double LOG_SPAN = 50;
    private static final double MIN_TAIL = 1e-9;
    private static final double MAX_VALUE = 1e300;

    /** An approximation that is further than this factor from every reference leaves the plot. */
    private static final double MAX_STRAY = 100;

    /** The horizontal axis for some positions. */
    Axis across(double[] values) {
        return axis(values, DoubleStream.of(values).allMatch(value -> value == Math.rint(value)), false);
    }

    /**
     * The vertical axis for some curves.
     *
     * @param band the widest tolerance in percent, or 0
     */
    Axis up(List<Curve> curves, double band) {
        if (this == ERRORS) {
            return Axis.errors(ends(curves), band, Axis.TICK_GAP);
        }
        DoubleSummaryStatistics trusted = values(curves.stream()
                        .filter(curve -> curve.style() != Curve.Style.ORDINARY)
                        .toList())
                .filter(value -> value > 0)
                .summaryStatistics();
        DoubleStream values = DoubleStream.concat(
                values(curves), ends(curves).filter(end -> end > trusted.getMin() / 2 && end < 2 * trusted.getMax()));
        return axis(
                values.filter(value -> this == LINEAR
                                || trusted.getCount() == 0
                                || value == 0
                                || (value >= trusted.getMin() / MAX_STRAY && value <= trusted.getMax() * MAX_STRAY))
                        .toArray(),
                false,
                true);
    }

    private Axis axis(double[] values, boolean whole, boolean isVertical) {
        DoubleSummaryStatistics all =
                DoubleStream.of(values.length == 0 ? new double[] {0} : values).summaryStatistics();
        if (this == PROBABILITY) {
            DoubleSummaryStatistics inner = DoubleStream.of(values)
                    .filter(value -> value > 0 && value < 1)
                    .map(value -> Math.max(MIN_TAIL, Math.min(1 - MIN_TAIL, value)))
                    .summaryStatistics();
            if (inner.getMax() > inner.getMin() && (inner.getMin() < 0.05 || inner.getMax() > 0.95)) {
                // Each tail is given a decade at least, so that the axis has ticks.
                return Axis.probability(
                        Math.min(inner.getMin(), Math.max(0.5, 1 - 12 * (1 - inner.getMax()))),
                        Math.max(inner.getMax(), Math.min(0.5, 12 * inner.getMin())));
            }
        }
        DoubleSummaryStatistics positive =
                DoubleStream.of(values).filter(value -> value > 0).summaryStatistics();
        if (this == AUTOMATIC
                && (all.getMin() > 0 || (isVertical && all.getMin() == 0))
                && positive.getMax() > LOG_SPAN * positive.getMin()) {
            return Axis.logarithmic(positive.getMin(), positive.getMax());
        }
        boolean nearZero = isVertical && all.getMin() > 0 && all.getMin() < 0.4 * all.getMax();
        return Axis.linear(nearZero ? 0 : all.getMin(), all.getMax(), whole, Axis::number);
    }

    private static DoubleStream values(List<Curve> curves) {
        return curves.stream()
                .flatMap(curve -> curve.points().stream())
                .mapToDouble(Curve.Point::y)
                .filter(value -> Math.abs(value) <= MAX_VALUE);
    }

    private static DoubleStream ends(List<Curve> curves) {
        return curves.stream()
                .flatMap(curve -> curve.points().stream())
                .flatMapToDouble(point ->
                        DoubleStream.of(point.interval().low(), point.interval().high()))
                .filter(Double::isFinite);
    }
}
