package io.queuecheck.compare.estimate;

import java.io.Serializable;

/**
 * A closed interval.
 *
 * @param low the lower end
 * @param high the upper end
 */
public record Interval(double low, double high) implements Serializable {
    /**
     * The interval that holds one value.
     *
     * @param value a number
     */
    public static Interval at(double value) {
        return new Interval(value, value);
    }

    /** Half of the width. */
    public double halfWidth() {
        return high == low ? 0 : (high - low) / 2;
    }

    /**
     * Whether the value is inside.
     *
     * @param value a number
     */
    public boolean contains(double value) {
        return value >= low && value <= high;
    }

    /**
     * Whether the two have a value in common.
     *
     * @param other another interval
     */
    public boolean meets(Interval other) {
        return low <= other.high && other.low <= high;
    }
}
