package io.queuecheck.model;

/** Passes on to a method's solution only the measures that it lists, and that make sense for the system. */
record CheckedSolution(MethodInfo info, QueueSystem system, Solution solution) implements Solution.Typed {
    @Override
    public TypedAnswer typedAnswer(Measure measure) {
        if (measure.quantity() == Quantity.DISTRIBUTION) {
            return TypedAnswer.none(NoteType.OUT_OF_SCOPE, "distribution is many values; ask for each p(n=)");
        }
        if (!info.quantities().contains(measure.quantity())) {
            return TypedAnswer.none(NoteType.OUT_OF_SCOPE, "does not give " + measure.quantity());
        }
        return measure.objectionFor(system)
                .map(reason -> TypedAnswer.none(NoteType.UNDEFINED, reason))
                .orElseGet(() -> solution.typedAnswer(measure));
    }
}
