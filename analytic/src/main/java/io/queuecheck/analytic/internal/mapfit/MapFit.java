package io.queuecheck.analytic.internal.mapfit;

import io.queuecheck.analytic.internal.Lazy;
import io.queuecheck.analytic.internal.Rarity;
import io.queuecheck.model.Answer;
import io.queuecheck.model.Decimals;
import io.queuecheck.model.Evident;
import io.queuecheck.model.Feature;
import io.queuecheck.model.Kind;
import io.queuecheck.model.Log;
import io.queuecheck.model.Method;
import io.queuecheck.model.MethodInfo;
import io.queuecheck.model.NoteType;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.QueueSystem;
import io.queuecheck.model.Solution;
import io.queuecheck.model.Traffic;
import io.queuecheck.model.TypedAnswer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The approximation {@code map-fit}: the queue with an {@link ArrivalFit} in place of its log, and independent
 * services.
 */
public final class MapFit implements Method {
    private static final MethodInfo INFO = new MethodInfo(
            "map-fit",
            Kind.APPROXIMATION,
            "a Markovian arrival process fitted to the log's waits, then solved",
            "a log, with any servers and capacity",
            EnumSet.allOf(Quantity.class));

    /** The method. */
    public MapFit() {}

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public Set<Class<? extends Feature>> features() {
        return Set.of(Log.class);
    }

    @Override
    public Solution prepare(QueueModel queue) {
        return Solution.notApplicable("needs a log");
    }

    @Override
    public Solution prepareSystem(QueueSystem system) {
        QueueModel queue = system.queue();
        if (system.isPlain()) {
            return prepare(queue);
        }
        Traffic traffic = system.feature(Log.class).orElseThrow().traffic();
        if (traffic.size() < ArrivalFit.MIN_ARRIVALS) {
            return Solution.notApplicable("needs a log of " + ArrivalFit.MIN_ARRIVALS + " rows or more");
        }
        Lazy<Solution> solution =
                new Lazy<>(() -> ArrivalFit.of(traffic).model().solve(queue));
        return (Solution.Typed) measure -> {
            if (measure.objection(queue).isPresent()) {
                return TypedAnswer.none(NoteType.OUT_OF_SCOPE, "needs rho below 1, or a capacity");
            }
            TypedAnswer solved = solution.get().typedAnswer(measure);
            Answer value = solved.answer();
            if (value instanceof Answer.NotApplicable
                    || Evident.value(queue, measure).isPresent()) {
                return solved;
            }
            List<String> notes = new ArrayList<>(remarks(traffic, queue));
            if (Rarity.chanceBehind(queue, measure, value.value()) * traffic.size() < 1) {
                notes.add("an extrapolation: " + traffic.size() + " rows cannot show so rare an event");
            }
            if (solved.type() != NoteType.COINCIDES && !value.note().isEmpty()) {
                notes.add(value.note());
            }
            String note = String.join("; ", notes);
            return TypedAnswer.withinScope(
                    value instanceof Answer.Negligible small
                            ? new Answer.Negligible(small.bound(), note)
                            : new Answer.Value(value.value(), note));
        };
    }

    private static List<String> remarks(Traffic traffic, QueueModel queue) {
        ArrivalFit fit = ArrivalFit.of(traffic);
        List<String> remarks = new ArrayList<>();
        if (fit.model().process().isEmpty()) {
            remarks.add("the log is batches on a regular clock");
        }
        if (fit.worstFactor() > ArrivalFit.POOR) {
            remarks.add("the fit is poor: it misses the log's mean wait by a factor of up to "
                    + Decimals.text(fit.worstFactor(), 2));
        }
        if (traffic.hasServices()) {
            ServiceDependence.of(traffic, queue.rho()).ifPresent(remarks::add);
        }
        return remarks;
    }
}
