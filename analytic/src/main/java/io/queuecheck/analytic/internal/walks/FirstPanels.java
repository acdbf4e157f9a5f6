package io.queuecheck.analytic.internal.walks;

import io.queuecheck.analytic.internal.BeyondLimit;
import io.queuecheck.analytic.internal.times.TimeLaw;
import io.queuecheck.model.Distribution;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A first guess at the panels for an equation in the two laws of a queue. */
final class FirstPanels {
    private static final int MAX_CORNERS = 16;
    private static final int MAX_ATOMS = 2000;

    /** The chance that both times fall in the first panel, where neither need be smooth. */
    private static final double UNRESOLVED = 1e-8;

    private static final double NARROW_SCV = 0.03;

    private FirstPanels() {}

    /** The form of a law, unless it has too many values to sum over for each pair of panels. */
    static TimeLaw law(Distribution law) {
        TimeLaw times = TimeLaw.of(law);
        BeyondLimit.check(times.edges().length, MAX_ATOMS, "different values of a law");
        return times;
    }

    /**
     * Panels that shrink towards 0 and grow towards the end, with cuts where the solution has corners.
     *
     * @param body the time up to which the solution may still change on a scale shorter than the time itself
     * @param corners the times at which it is not smooth, or changes fast
     */
    static Panels of(TimeLaw gaps, TimeLaw services, double scale, double body, double end, DoubleStream corners) {
        DoubleUnaryOperator both = x -> (gaps.atMost(x) - gaps.atMost(0)) * (services.atMost(x) - services.atMost(0));
        DoubleStream down = DoubleStream.iterate(
                scale, x -> x > 1e-90 * scale && (x > scale / 4 || both.applyAsDouble(3 * x) > UNRESOLVED), x -> x / 3);
        DoubleStream up = DoubleStream.iterate(scale, x -> x < end / 1.2, x -> x * (x < body ? 1.7 : 3));
        return new Panels(Stream.of(corners, down, up).flatMapToDouble(cuts -> cuts), end);
    }

    /** The times at which a law jumps, or around which it is concentrated. */
    static double[] features(Distribution law, TimeLaw times) {
        if (times.edges().length > 0 || law.scv() > NARROW_SCV) {
            return times.edges().length > MAX_CORNERS ? new double[0] : times.edges();
        }
        return DoubleStream.of(1 - 1e-7, 0.99, 0.5, 0.01, 1e-7)
                .map(times::exceededWith)
                .toArray();
    }

    /** The positive sums of few of the steps, those of the fewest first. Each further step smooths a corner. */
    static DoubleStream sums(double[] steps) {
        Set<Double> found = new LinkedHashSet<>();
        Deque<Double> open = new ArrayDeque<>(List.of(0.0));
        while (!open.isEmpty() && found.size() < MAX_CORNERS) {
            double corner = open.remove();
            Arrays.stream(steps)
                    .map(step -> corner + step)
                    .filter(sum -> sum > 1e-9 * Math.abs(corner)
                            && found.stream().noneMatch(old -> Math.abs(old - sum) < 1e-9 * sum))
                    .forEachOrdered(sum -> {
                        found.add(sum);
                        open.add(sum);
                    });
        }
        return found.stream().limit(MAX_CORNERS).mapToDouble(corner -> corner);
    }
}
