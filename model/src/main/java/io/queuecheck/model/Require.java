package io.queuecheck.model;

import java.util.List;

/** Argument checks whose messages are fit to show to a user. Each one also refuses NaN. */
final class Require {
    private static final double SUM_TOLERANCE = 1e-9;
    private static final double MIN_VALUE = 1e-100;
    private static final double MAX_VALUE = 1e100;

    private Require() {}

    static void that(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }

    /** The bounds keep squares and cubes of parameters within the range of a double. */
    static void positive(String name, double value) {
        if (!(value > 0)) {
            throw refusal(name, "be positive", value);
        }
        if (value < MIN_VALUE || value > MAX_VALUE) {
            throw refusal(name, "be from 1e-100 to 1e100", value);
        }
    }

    static void between(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw refusal(name, "be from " + Decimals.text(least) + " to " + Decimals.text(most), value);
        }
    }

    /** Checks that the list is a probability distribution, and removes the rounding from its sum. */
    static List<Double> distribution(String name, List<Double> probabilities) {
        probabilities.forEach(p -> between("each of " + name, p, 0, 1));
        double sum = probabilities.stream().mapToDouble(p -> p).sum();
        if (Math.abs(sum - 1) > SUM_TOLERANCE) {
            throw refusal(name, "sum to 1", Decimals.tidy(sum));
        }
        return Decimals.tidy(sum) == 1
                ? List.copyOf(probabilities)
                : probabilities.stream().map(p -> p / sum).toList();
    }

    static List<Double> rates(List<Double> rates) {
        between("the number of rates", rates.size(), 1, PhaseType.MAX_PHASES);
        rates.forEach(rate -> positive("each of rates", rate));
        return List.copyOf(rates);
    }

    private static IllegalArgumentException refusal(String name, String rule, double value) {
        return new IllegalArgumentException(name + " must " + rule + ", not " + Decimals.text(value));
    }
}
