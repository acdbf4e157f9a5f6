package io.queuecheck.model;

import java.util.Locale;

/** What happens to a batch that does not fit. */
public enum Admission {
    /** Those who fit are admitted. */
    PARTIAL,
    /** The whole batch is refused. */
    WHOLE;

    /**
     * How many of a batch get in.
     *
     * @param size the customers in the batch
     * @param free the free places, at the servers and in the line
     */
    public int admitted(int size, int free) {
        return size <= free ? size : this == WHOLE ? 0 : free;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
