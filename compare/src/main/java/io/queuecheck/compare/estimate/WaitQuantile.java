package io.queuecheck.compare.estimate;

import io.queuecheck.model.Decimals;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.sim.BeyondSimulation;
import io.queuecheck.sim.Ratio;
import io.queuecheck.sim.Waits;
import io.queuecheck.sim.internal.clock.Clock;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * A quantile of the pooled waits, or sojourns. Its interval holds every time at which the interval of the distribution
 * function holds the share asked for. Far in the tail that rests on a few busy spells, and is wide and skewed as theirs
 * is.
 */
final class WaitQuantile implements Estimate {
    private final List<Waits> waits;
    private final double fraction;
    private final Quantity distribution;
    private final double unseen;
    private final RareInputs rare;
    private final ControlVariates controls;
    private final double step;
    private final boolean smooth;
    private final int edge;

    /**
     * The quantile of the replications' waits.
     *
     * @param unseen the share of the run that one episode takes
     * @param step the step of the lattice on which all waits lie, or 0
     * @param smooth whether no positive wait has a chance of its own
     */
    WaitQuantile(
            List<Waits> waits,
            Measure measure,
            double unseen,
            RareInputs rare,
            ControlVariates controls,
            double step,
            boolean smooth) {
        this.smooth = smooth;
        this.controls = controls;
        this.waits = waits;
        fraction = measure.fraction();
        distribution = measure.quantity().isSojournDistribution() ? Quantity.SOJOURN_CDF : Quantity.WAIT_CDF;
        this.unseen = unseen;
        this.rare = rare;
        this.step = step;
        edge = firstEdge(0, Waits.edges() - 1, at -> share(at).value() >= fraction);
    }

    private Estimate share(int upTo) {
        List<Ratio> ratios = waits.stream().map(each -> each.upTo(upTo)).toList();
        RatioEstimate plain = RatioEstimate.of(ratios, unseen, 1, true)
                .orElseThrow(() -> new BeyondSimulation("no customer was admitted while the queue was measured"));
        return controls.improve(plain, ratios, distribution).orElse(plain);
    }

    private Interval shareInterval(int upTo, double alpha) {
        Measure cdf = Measure.of(distribution).with(Quantity.Argument.T, Math.min(1e100, timeAt(upTo)));
        return rare.allowFor(share(upTo), cdf).interval(alpha);
    }

    /** The first edge in a range at which the test holds, or else the last. */
    private static int firstEdge(int from, int to, IntPredicate holds) {
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high) / 2;
            if (holds.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private double timeAt(int at) {
        return waits.get(0).timeAt(Math.max(0, at));
    }

    @Override
    public double value() {
        if (edge == 0) {
            return 0;
        }
        double time = crossing(edge, at -> share(at).value());
        return step == 0
                ? time
                : Math.min(
                        longestBelow(edge),
                        Math.max(shortestFrom(edge - 1), Decimals.tidy(step * Math.rint(time / step))));
    }

    @Override
    public Interval interval(double alpha) {
        int last = Waits.edges() - 1;
        int low = firstEdge(0, edge, at -> shareInterval(at, alpha).high() >= fraction);
        int high = firstEdge(edge, last, at -> shareInterval(at, alpha).low() >= fraction);
        if (smooth && controls.areInUse() && low > 0 && high < last && low < high) {
            // Such an interval may be only a few bins wide, and would be too cautious if it took whole ones.
            return new Interval(
                    crossing(low, at -> shareInterval(at, alpha).high()),
                    crossing(high, at -> shareInterval(at, alpha).low()));
        }
        return new Interval(shortestFrom(low - 1), high == last ? Double.POSITIVE_INFINITY : longestBelow(high));
    }

    /** The time within the bin below an edge at which a share reaches the one asked for. */
    private double crossing(int at, IntToDoubleFunction share) {
        double below = share.applyAsDouble(at - 1);
        return timeAt(at - 1) + (timeAt(at) - timeAt(at - 1)) * (fraction - below) / (share.applyAsDouble(at) - below);
    }

    /** The shortest wait that there can be from an edge on. */
    private double shortestFrom(int at) {
        return step == 0 ? timeAt(at) : Decimals.tidy(step * Math.ceil(Clock.ticks(timeAt(at), step)));
    }

    /** The longest wait that there can be below an edge. */
    private double longestBelow(int at) {
        return step == 0 || at == 0 ? timeAt(at) : Decimals.tidy(step * (Math.ceil(Clock.ticks(timeAt(at), step)) - 1));
    }
}
