package io.queuecheck.analytic;

import io.queuecheck.model.Answer;
import io.queuecheck.model.Evident;
import io.queuecheck.model.Kind;
import io.queuecheck.model.Method;
import io.queuecheck.model.MethodInfo;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.Solution;
import io.queuecheck.model.internal.NoWaiting;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The method {@code exact}: the answer of the first exact method that has a clean one. The note names it. */
record BestExact(List<Method> candidates) implements Method {
    private static final MethodInfo INFO = new MethodInfo(
            "exact",
            Kind.EXACT,
            "the best exact method that applies",
            "those of any exact method",
            EnumSet.allOf(Quantity.class));

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public Solution prepare(QueueModel queue) {
        List<Solution> solutions =
                candidates.stream().map(method -> method.solve(queue)).toList();
        return measure -> {
            OptionalDouble evident = Evident.value(queue, measure);
            if (evident.isPresent()) {
                return new Answer.Value(evident.getAsDouble(), "by definition");
            }
            OptionalDouble unhindered = NoWaiting.value(queue, measure);
            if (unhindered.isPresent()) {
                return new Answer.Value(unhindered.getAsDouble(), NoWaiting.REASON);
            }
            Answer best = new Answer.NotApplicable("no exact method gives " + measure.quantity() + " for this queue");
            int bestRank = 0;
            for (int i = 0; i < solutions.size() && bestRank < 4; i++) {
                Answer answer = solutions.get(i).answer(measure);
                if (rank(answer) > bestRank) {
                    bestRank = rank(answer);
                    best = named(candidates.get(i).info().name(), answer);
                }
            }
            return best;
        };
    }

    private static int rank(Answer answer) {
        if (answer instanceof Answer.NotApplicable) {
            return Stream.of("needs", "does not give", "gives").anyMatch(answer.note()::startsWith) ? 0 : 1;
        }
        if (answer instanceof Answer.Negligible) {
            return 2;
        }
        return answer.note().isEmpty() || Double.isInfinite(answer.value()) ? 4 : 3;
    }

    private static Answer named(String name, Answer answer) {
        String note = answer.note().isEmpty() ? name : name + ": " + answer.note();
        if (answer instanceof Answer.Value) {
            return new Answer.Value(answer.value(), note);
        }
        return answer instanceof Answer.Negligible small
                ? new Answer.Negligible(small.bound(), note)
                : new Answer.NotApplicable(note);
    }
}
