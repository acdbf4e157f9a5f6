package io.queuecheck.model;

/** One method's answers for one queue. It may keep intermediate results, so it belongs to one thread. */
@FunctionalInterface
public interface Solution {
    /**
     * The value of the measure, or the reason why there is none.
     *
     * @param measure the measure, with its arguments
     */
    Answer answer(Measure measure);

    /**
     * The solution of a method that does not cover the queue at all.
     *
     * @param reason why not, as a phrase without a full stop
     */
    static Solution notApplicable(String reason) {
        Answer answer = new Answer.NotApplicable(reason);
        return measure -> answer;
    }

    /**
     * As {@link #answer}, with the type of the note.
     *
     * @param measure the measure, with its arguments
     */
    default TypedAnswer typedAnswer(Measure measure) {
        Answer answer = answer(measure);
        return new TypedAnswer(answer, NoteType.ofUntyped(answer.note(), !(answer instanceof Answer.NotApplicable)));
    }

    /** A solution that states the type of each note. */
    @FunctionalInterface
    interface Typed extends Solution {
        @Override
        TypedAnswer typedAnswer(Measure measure);

        @Override
        @SuppressWarnings("FunctionalInterfaceMethodChanged") // both give the same answer
        default Answer answer(Measure measure) {
            return typedAnswer(measure).answer();
        }
    }
}
