package io.queuecheck.scenarios;

import io.queuecheck.scenarios.internal.Amount;
import io.queuecheck.scenarios.text.BadInput;
import java.util.List;
import java.util.Optional;

/**
 * Holds the times and rates of a scenario to one convention. Either none has a unit, and they share whichever the user
 * has in mind, or all have one, and results are in seconds.
 */
final class Units {
    private Optional<Use> withUnit = Optional.empty();
    private Optional<Use> bare = Optional.empty();

    /** A time or a rate, and where it was written. */
    record Use(Amount amount, String place) {}

    void add(Use use) {
        if (use.amount.hasUnit() && withUnit.isEmpty()) {
            withUnit = Optional.of(use);
        } else if (use.amount.lacksUnit() && bare.isEmpty()) {
            bare = Optional.of(use);
        }
        if (withUnit.isPresent() && bare.isPresent()) {
            throw new BadInput(bare.get().place, ambiguity(bare.get().amount, withUnit.get().amount));
        }
    }

    /** The same rule within one law. */
    static void requireAlike(List<Amount> amounts) {
        amounts.stream()
                .filter(Amount::hasUnit)
                .findFirst()
                .ifPresent(withUnit -> amounts.stream()
                        .filter(Amount::lacksUnit)
                        .findFirst()
                        .ifPresent(bare -> {
                            throw new IllegalArgumentException(ambiguity(bare, withUnit));
                        }));
    }

    private static String ambiguity(Amount bare, Amount withUnit) {
        return BadInput.quote(bare.text()) + " is ambiguous: it has no unit, and " + BadInput.quote(withUnit.text())
                + " has one. Give every time and rate its unit, as in 20s or 200/hour";
    }

    /** Refuses a law whose mean of 1 would be one second only by accident. */
    void requireScale(Key key, Laws.Written law, String place) {
        if (withUnit.isPresent() && law.scale() == Laws.Scale.NONE) {
            throw new BadInput(
                    place,
                    "the " + key + " has no mean, which is ambiguous beside "
                            + BadInput.quote(withUnit.get().amount.text()) + ". Give it one with its unit, as in --"
                            + key
                            + " '3 min'");
        }
    }

    /** The first time or rate without a unit, if there is one. */
    Optional<Use> firstBare() {
        return bare;
    }

    /** Whether any time or rate has shown its unit. */
    boolean areGiven() {
        return withUnit.isPresent();
    }
}
