package io.queuecheck.analytic.internal;

import io.queuecheck.model.Decimals;

/** Thrown where a model turns out too large for a solver. {@link AnalyticMethod} makes it the reason for no value. */
public final class BeyondLimit extends RuntimeException {
    private static final long serialVersionUID = 1;

    private BeyondLimit(String reason) {
        super(reason);
    }

    /** For a solver that cannot reach its accuracy. The reason is a phrase without a full stop. */
    public static BeyondLimit because(String reason) {
        return new BeyondLimit(reason);
    }

    /** Throws if the amount is above the limit. {@code what} is a plural noun. */
    public static void check(double amount, double limit, String what) {
        if (amount > limit) {
            throw new BeyondLimit("too large: it needs " + Decimals.text(amount, 3) + " " + what + ", and the limit is "
                    + Decimals.text(limit, 3));
        }
    }
}
