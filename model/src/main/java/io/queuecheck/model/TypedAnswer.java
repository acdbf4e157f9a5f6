package io.queuecheck.model;

/**
 * An answer with the type of its note.
 *
 * @param answer the answer
 * @param type what its note says
 */
public record TypedAnswer(Answer answer, NoteType type) {
    /**
     * The answer of a method that covers the question, so that having no value means having met a limit.
     *
     * @param answer the answer
     */
    public static TypedAnswer withinScope(Answer answer) {
        return new TypedAnswer(
                answer, answer instanceof Answer.NotApplicable ? NoteType.BEYOND_LIMIT : NoteType.REMARK);
    }

    /**
     * No value.
     *
     * @param type the kind of reason
     * @param reason the reason, as a phrase without a full stop
     */
    public static TypedAnswer none(NoteType type, String reason) {
        return new TypedAnswer(
                new Answer.NotApplicable((type == NoteType.WARNING ? NoteType.WARNING_PREFIX : "") + reason), type);
    }
}
