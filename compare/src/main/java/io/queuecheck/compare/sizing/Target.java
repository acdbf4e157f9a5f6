package io.queuecheck.compare.sizing;

import io.queuecheck.model.Decimals;
import io.queuecheck.model.Measure;

/**
 * A bound on a measure.
 *
 * @param measure the measure
 * @param atMost whether the bound is an upper one
 * @param strict whether the bound itself misses the target
 * @param bound the bound
 */
public record Target(Measure measure, boolean atMost, boolean strict, double bound) {
    /**
     * Whether a value meets the target. Rounding does not decide a tie.
     *
     * @param value a value of the measure
     */
    public boolean isMetBy(double value) {
        return Math.abs(value - bound) <= 1e-13 * Math.abs(bound) ? !strict : (value < bound) == atMost;
    }

    @Override
    public String toString() {
        return measure + (atMost ? " <" : " >") + (strict ? " " : "= ") + Decimals.text(bound);
    }
}
