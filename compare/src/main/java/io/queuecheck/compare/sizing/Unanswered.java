package io.queuecheck.compare.sizing;

/** Ends a search that can go no further. The message gives the reason. */
final class Unanswered extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unanswered(String reason) {
        super(reason);
    }
}
