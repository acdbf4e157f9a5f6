package io.queuecheck.scenarios;

import io.queuecheck.model.Kind;
import io.queuecheck.model.Method;
import io.queuecheck.model.MethodInfo;
import io.queuecheck.model.NoteType;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.Solution;
import io.queuecheck.model.TypedAnswer;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;

/** The user's formulas of one name, as a method. */
record FormulaMethod(String name, List<Formula> formulas) implements Method, Serializable {
    @Override
    public MethodInfo info() {
        return new MethodInfo(
                name,
                Kind.APPROXIMATION,
                "the scenario",
                "any",
                formulas.stream().map(formula -> formula.target().quantity()).collect(Collectors.toSet()));
    }

    @Override
    public Solution prepare(QueueModel queue) {
        return (Solution.Typed) measure -> formulas.stream()
                .filter(formula -> formula.gives(measure))
                .findFirst()
                .map(formula -> formula.evaluate(queue, measure))
                .orElseGet(() -> TypedAnswer.none(NoteType.OUT_OF_SCOPE, "has no formula for " + measure));
    }
}
