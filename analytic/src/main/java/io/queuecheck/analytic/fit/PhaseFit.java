package io.queuecheck.analytic.fit;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.sqrt;

import io.queuecheck.analytic.internal.AnalyticMethod;
import io.queuecheck.analytic.internal.Assumption;
import io.queuecheck.analytic.numerics.Wide;
import io.queuecheck.analytic.phase.PhaseTypeSolver;
import io.queuecheck.model.Answer;
import io.queuecheck.model.BatchSize;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.Kind;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Method;
import io.queuecheck.model.MethodInfo;
import io.queuecheck.model.NoteType;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.Solution;
import io.queuecheck.model.TwoMoments;
import io.queuecheck.model.TypedAnswer;
import java.util.List;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The approximation {@code phase-fit}: small phase-type laws fitted to three moments, and the queue solved exactly. A
 * law too regular for the phases that can be afforded is fitted twice, with one and two times the least possible excess
 * of variance, and the logarithm of the result is extrapolated to no excess.
 */
public final class PhaseFit {
    /** The note on a value for which nothing had to be fitted. */
    public static final String NOTHING_FITTED = "both laws are phase-type, so this is the exact value";

    private static final String TAIL_NOT_FIXED =
            "three moments do not fix a tail, so this may be off by orders of magnitude";

    /** Below this chance, an event depends on more of the laws than their first moments. */
    private static final double RARE = 0.01;

    private static final int MAX_PHASES = 16;
    private static final int MAX_ENTRY_STATES = 130;
    private static final int MAX_STATES = 1000;
    private static final Method SOLVER = PhaseTypeSolver.quickMethod();

    private PhaseFit() {}

    /** The method. */
    public static Method method() {
        MethodInfo info = new MethodInfo(
                "phase-fit",
                Kind.APPROXIMATION,
                "phase-type laws fitted to three moments, solved exactly",
                "GI^X/G/m/N and GI^X/G/m",
                SOLVER.info().quantities());
        return new AnalyticMethod(info, List.of(Assumption.FINITE_VARIANCES, Assumption.RANDOMNESS), PhaseFit::solve);
    }

    private static Solution solve(QueueModel queue) {
        BatchSize batch = queue.batch();
        double tags = batch instanceof BatchSize.Geometric ? 1 : batch.largest();
        int servicePhases = MAX_PHASES;
        while (servicePhases > 2 && tags * occupancies(queue.servers(), servicePhases) > MAX_ENTRY_STATES) {
            servicePhases--;
        }
        Distribution service = fit(queue.service(), servicePhases, 1);
        double occupancies =
                occupancies(queue.servers(), service.phaseType().orElseThrow().phases());
        int arrivalPhases = (int) Math.max(2, Math.min(MAX_PHASES, MAX_STATES / occupancies));
        QueueModel near = with(queue, fit(queue.arrival(), arrivalPhases, 1), service);
        Solution solution = SOLVER.solve(near);
        if (near.equals(queue)) {
            return (Solution.Typed) measure -> solution.answer(measure) instanceof Answer.Value value
                    ? new TypedAnswer(new Answer.Value(value.value(), NOTHING_FITTED), NoteType.COINCIDES)
                    : solution.typedAnswer(measure);
        }
        if (excess(queue.arrival(), arrivalPhases) + excess(queue.service(), servicePhases) == 0) {
            return measure -> noted(queue, measure, solution.answer(measure));
        }
        Solution rougher = SOLVER.solve(
                with(queue, fit(queue.arrival(), arrivalPhases, 2), fit(queue.service(), servicePhases, 2)));
        return measure ->
                noted(queue, measure, extrapolate(measure, solution.answer(measure), rougher.answer(measure)));
    }

    private static Answer noted(QueueModel queue, Measure measure, Answer answer) {
        if (answer instanceof Answer.Negligible small) {
            return new Answer.Negligible(small.bound(), small.note() + "; " + TAIL_NOT_FIXED);
        }
        return answer instanceof Answer.Value && chanceBehind(queue, measure, answer.value()) < RARE
                ? new Answer.Value(
                        answer.value(), (answer.note().isEmpty() ? "" : answer.note() + "; ") + TAIL_NOT_FIXED)
                : answer;
    }

    /** About how likely the event is that the value describes, for each customer. */
    private static double chanceBehind(QueueModel queue, Measure measure, double value) {
        return switch (measure.quantity()) {
            case WAIT_CDF, SOJOURN_CDF, SERVICE_LEVEL, MAX_CDF, BUSY_MAX_CDF -> 1 - value;
            // The 99th percentile counts as a tail, whichever way 1 − q rounds.
            case WAIT_QUANTILE, SOJOURN_QUANTILE -> (1 - measure.fraction()) / 2;
            case FULL_RATE -> value / queue.offeredRate();
            case FULL_COUNT_MEAN, FULL_COUNT_VARIANCE -> value / Math.max(1, measure.time() * queue.offeredRate());
            case OVERFLOW_TIME_MEAN -> 1 / (value * queue.offeredRate());
            case OVERFLOW_TIME_VARIANCE -> 1 / (sqrt(value) * queue.offeredRate());
            case UTILIZATION -> 1;
            default -> measure.quantity().isProbability() ? value : 1;
        };
    }

    private static double occupancies(int servers, int phases) {
        return Math.rint(
                exp(LogGamma.value(servers + phases) - LogGamma.value(servers + 1.0) - LogGamma.value(phases)));
    }

    private static QueueModel with(QueueModel queue, Distribution arrival, Distribution service) {
        return new QueueModel(arrival, service, queue.batch(), queue.servers(), queue.capacity(), queue.admission());
    }

    private static double excess(Distribution law, int phases) {
        return Math.max(0, 1.0 / phases - law.scv());
    }

    private static Distribution fit(Distribution law, int phases, int excesses) {
        if (law.phaseType().filter(type -> type.phases() <= phases).isPresent()) {
            return law;
        }
        double excess = excess(law, phases);
        return excess > 0 ? new TwoMoments(law.scv() + excesses * excess, law.mean()) : ThreeMoments.fit(law, phases);
    }

    private static Answer extrapolate(Measure measure, Answer near, Answer rougher) {
        if (!(near instanceof Answer.Value
                && rougher instanceof Answer.Value
                && rougher.value() > 0
                && Double.isFinite(near.value()))) {
            return near;
        }
        Wide value = Wide.of(near.value()).times(near.value()).over(rougher.value());
        return measure.quantity().isProbability() && value.toDouble() > 1 ? Answer.of(1) : value.answer();
    }
}
