package io.queuecheck.compare.sizing;

import io.queuecheck.compare.Row;

/** Ends a search that can go no further. The message gives the reason. */
final class Unanswered extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unanswered(String reason) {
        super(reason);
    }

    /** The value of a row that must have one. */
    static double valueOf(Row row) {
        Double value = row.value();
        if (value == null) {
            throw new Unanswered(row.note());
        }
        return value;
    }
}
