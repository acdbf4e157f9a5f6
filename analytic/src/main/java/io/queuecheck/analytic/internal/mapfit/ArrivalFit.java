package io.queuecheck.analytic.internal.mapfit;

import io.queuecheck.analytic.internal.SolverProgress;
import io.queuecheck.model.CorrelatedArrivals;
import io.queuecheck.model.Traffic;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A model of a log's arrivals, with the evidence for it: the waits that it predicts, beside the log's own.
 *
 * @param model the arrivals
 * @param replayed the log's waits, with exponential service
 * @param predicted the model's
 * @param independent those of independent gaps with about the log's first three moments
 */
public record ArrivalFit(ArrivalModel model, WaitCurve replayed, WaitCurve predicted, WaitCurve independent) {
    /** The fewest arrivals that are fitted. */
    public static final int MIN_ARRIVALS = 200;

    /** A fit that misses the log's waits by this factor at some load is not to be relied on. */
    public static final double POOR = 2;

    private static final Map<Traffic, AtomicReference<ArrivalFit>> KNOWN =
            Collections.synchronizedMap(new WeakHashMap<>());

    /** The fit of a log with at least {@link #MIN_ARRIVALS}. It is made once, however many cases ask for it. */
    public static ArrivalFit of(Traffic traffic) {
        AtomicReference<ArrivalFit> known = KNOWN.computeIfAbsent(traffic, any -> new AtomicReference<>());
        synchronized (known) {
            return Objects.requireNonNull(known.updateAndGet(fit -> fit != null ? fit : afresh(traffic)));
        }
    }

    /** As {@link #of}, but nothing is remembered. */
    public static ArrivalFit afresh(Traffic traffic) {
        try (SolverProgress progress = new SolverProgress(Double.POSITIVE_INFINITY)) {
            WaitCurve replayed = WaitCurve.replayed(traffic);
            ToDoubleFunction<ArrivalModel> miss =
                    model -> WaitCurve.predicted(model).worstFactor(replayed);
            Optional<ArrivalModel> clock = ArrivalModel.regularClock(traffic);
            ArrivalModel model = clock.filter(each -> miss.applyAsDouble(each) < POOR)
                    .orElseGet(() -> Stream.concat(
                                    clock.stream(),
                                    Stream.of(ArrivalModel.of(ShapeSearch.fit(traffic, replayed, progress))))
                            .min(Comparator.comparingDouble(miss))
                            .orElseThrow());
            CorrelatedArrivals flat =
                    new TreeProcess(Shape.FLAT, new RateTree(new GapBlocks(traffic), List.of())).arrivals(rate -> rate);
            return new ArrivalFit(
                    model, replayed, WaitCurve.predicted(model), WaitCurve.predicted(ArrivalModel.of(flat)));
        }
    }

    /** The greatest factor by which the model misses the log's waits. */
    public double worstFactor() {
        return predicted.worstFactor(replayed);
    }
}
