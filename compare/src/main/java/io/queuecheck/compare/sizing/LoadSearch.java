package io.queuecheck.compare.sizing;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;

import io.queuecheck.model.Decimals;
import io.queuecheck.model.Kind;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the most load at which one target is met, given that its measure gets worse with the load. It brackets that
 * limit, and then narrows it by regula falsi (the Illinois variant) or, where values are simulated, by bisection.
 */
final class LoadSearch {
    // Loads are bracketed on a scale of logarithms: of rho, or of rho/(1 - rho) if that must stay below 1.
    private static final double LIGHTEST = -25;
    private static final double HEAVIEST = 7;
    private static final double HEAVIEST_BELOW_1 = 20;

    private static final double EXACT_WIDTH = 1e-12;
    private static final int MAX_SLOW_STEPS = 3;

    private final Target target;
    private final DoubleFunction<Recommendation.Probe> gauge;
    private final int servers;
    private final boolean belowOne;
    private final double simulatedWidth;

    private Recommendation.@Nullable Probe met;
    private Recommendation.@Nullable Probe missed;

    /** The least load at which the target is not known to be met. */
    private double ceiling = Double.POSITIVE_INFINITY;

    private String whyUnknown = "";

    /**
     * A search by one method.
     *
     * @param belowOne whether rho must stay below 1
     * @param gauge tells whether the target is met at a load, or throws {@link Unanswered}
     */
    LoadSearch(Question question, Target target, boolean belowOne, DoubleFunction<Recommendation.Probe> gauge) {
        this.target = target;
        this.gauge = gauge;
        this.belowOne = belowOne;
        servers = question.base().queue().servers();
        simulatedWidth = Objects.requireNonNullElse(question.base().simulation().precision(), 0.01) / 2;
    }

    /**
     * Searches from a load, which may be infinite for none in particular.
     *
     * @return the most load that meets the target; infinite if all do
     * @throws Unanswered if none does
     */
    double limit(double start) {
        double rho = start / servers;
        double position = Double.isInfinite(start) ? 0 : log(belowOne ? rho / (1 - rho) : rho);
        look(Double.isInfinite(start) ? load(0) : start);
        while (met == null) {
            if (position <= LIGHTEST || (missed == null && position < -2)) {
                throw new Unanswered(
                        whyUnknown.isEmpty()
                                ? "it is missed even at a load of " + Decimals.text(ceiling, 2) + " erlangs"
                                : whyUnknown);
            }
            position = Math.max(LIGHTEST, position - Math.max(1, -position / 2));
            look(load(position));
        }
        while (Double.isInfinite(ceiling)) {
            double heaviest = belowOne && isSharp() ? HEAVIEST_BELOW_1 : HEAVIEST;
            if (position >= heaviest) {
                return ceiling;
            }
            position = Math.min(heaviest, position + Math.max(1, position / 2));
            look(load(position));
        }
        narrow();
        return floor();
    }

    private double load(double position) {
        return servers * (belowOne ? 1 / (1 + exp(-position)) : exp(position));
    }

    private double floor() {
        return Objects.requireNonNull(met).size();
    }

    /** Whether the target is met. A load at which nothing can tell counts as a miss. */
    private boolean look(double load) {
        try {
            Recommendation.Probe probe = gauge.apply(load);
            if (probe.meets() && (isRound(load) || !isPast(probe))) {
                met = probe;
                return true;
            }
            missed = probe;
            whyUnknown = "";
        } catch (Unanswered unknown) {
            whyUnknown = String.valueOf(unknown.getMessage());
        }
        ceiling = load;
        return false;
    }

    /** A value that passes the bound by rounding alone meets it, but is a fair answer only at a round load. */
    private boolean isPast(Recommendation.Probe probe) {
        return (Unanswered.valueOf(probe.row()) - target.bound()) * (target.atMost() ? 1 : -1) > 0;
    }

    private static boolean isRound(double load) {
        return rounded(load) == load;
    }

    private static double rounded(double load) {
        return Double.parseDouble(Decimals.text(load, 11));
    }

    /** Whether the values at both ends are free of chance. */
    boolean isSharp() {
        return whyUnknown.isEmpty()
                && Stream.of(met, missed)
                        .flatMap(Stream::ofNullable)
                        .allMatch(probe -> probe.row().kind() != Kind.SIMULATION
                                || (probe.row().interval() != null
                                        && probe.row().shownInterval() == null));
    }

    private void narrow() {
        double below = excess(met);
        double above = excess(missed);
        boolean wasMet = false;
        for (int slow = 0; ceiling - floor() > (isSharp() ? EXACT_WIDTH : simulatedWidth) * floor(); ) {
            double width = ceiling - floor();
            double share = below / (below - above);
            double margin = EXACT_WIDTH * floor() / 2;
            double step = isSharp() && slow < MAX_SLOW_STEPS && share >= 0 && share <= 1 ? share * width : width / 2;
            boolean isMet = look(floor() + Math.max(margin, Math.min(width - margin, step)));
            // Halving the far end's weight keeps it from standing still.
            double weight = isMet == wasMet ? 0.5 : 1;
            below = isMet ? excess(met) : weight * below;
            above = isMet ? weight * above : excess(missed);
            wasMet = isMet;
            slow = ceiling - floor() > 0.6 * width ? slow + 1 : 0;
        }
        // A limit such as 7 should not be given as 6.999999999999.
        double round = rounded(floor());
        if (round > floor() && round < (1 + EXACT_WIDTH) * ceiling) {
            look(round);
        }
    }

    /** The logarithm of the value over the bound; NaN if there is none. */
    private double excess(Recommendation.@Nullable Probe probe) {
        Double value = probe == null ? null : probe.row().value();
        double excess = value == null ? Double.NaN : log(value / target.bound());
        return Double.isFinite(excess) ? excess : Double.NaN;
    }

    /** The lightest load that was seen to miss the target. */
    Optional<Recommendation.Probe> missed() {
        return Optional.ofNullable(missed);
    }

    /** Why nothing could tell just above the limit; empty if something could. */
    String whyUnknown() {
        return whyUnknown;
    }
}
