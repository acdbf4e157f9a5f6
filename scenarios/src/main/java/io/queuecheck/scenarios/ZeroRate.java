package io.queuecheck.scenarios;

/** The refusal of a rate of 0. It has a type of its own, since in a day's sheet {@code size} can answer such a row. */
final class ZeroRate extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    ZeroRate() {
        super("rate must be positive, not 0");
    }
}
