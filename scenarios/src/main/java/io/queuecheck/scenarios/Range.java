package io.queuecheck.scenarios;

import io.queuecheck.scenarios.text.Numeral;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.Objects;

/**
 * The values of a range, made as they are asked for. Arithmetic is decimal, so 0.8 + 2 × 0.2 is 1.2 and is included.
 */
final class Range extends AbstractList<String> {
    private final BigDecimal first;
    private final BigDecimal span;
    private final BigDecimal stride;
    private final int size;

    /** The range whose three parts were named. */
    Range(String from, String to, String step) {
        first = BigDecimal.valueOf(Numeral.real("from", from));
        stride = BigDecimal.valueOf(Numeral.real("step", step));
        span = BigDecimal.valueOf(Numeral.real("to", to)).subtract(first);
        if (stride.signum() == 0 || span.signum() * stride.signum() < 0) {
            throw new IllegalArgumentException("a step of " + step + " never leads from " + from + " to " + to);
        }
        BigDecimal steps = span.divideToIntegralValue(stride);
        Values.requireFew(steps.doubleValue() + 1);
        size = steps.intValue() + 1;
    }

    /** The range in steps of 1, if those lead to its end. */
    static Range withoutStep(String from, String to) {
        BigDecimal span =
                BigDecimal.valueOf(Numeral.real("to", to)).subtract(BigDecimal.valueOf(Numeral.real("from", from)));
        if (span.signum() < 0 || span.stripTrailingZeros().scale() > 0) {
            throw new IllegalArgumentException(
                    "the step is missing, and steps of 1 do not lead from " + from + " to " + to + ". Add step:");
        }
        return new Range(from, to, "1");
    }

    /** The range {@code from:to:step}. Other tools write {@code from:step:to}, which here would give one value. */
    static Range withColons(String from, String to, String step) {
        Range range = new Range(from, to, step);
        if (range.size == 1
                && (range.span.signum() != 0 || range.stride.compareTo(range.first.max(BigDecimal.ONE)) > 0)) {
            throw new IllegalArgumentException(
                    "a step of " + step + " leads past " + to + " at once. A range is from:to:step");
        }
        return range;
    }

    @Override
    public String get(int index) {
        return first.add(stride.multiply(BigDecimal.valueOf(Objects.checkIndex(index, size))))
                .stripTrailingZeros()
                .toPlainString();
    }

    @Override
    public int size() {
        return size;
    }
}
