package io.queuecheck.model.internal;

import io.queuecheck.model.Deterministic;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.Empirical;
import io.queuecheck.model.Pareto;
import io.queuecheck.model.Uniform;

/**
 * The values that a law can take.
 *
 * @param min the shortest time, or its lower limit
 * @param max the longest time; infinite if there is none
 * @param discrete whether every value has a positive chance, so that times can tie
 * @param step the step of the {@link Lattice} on which the values lie; 0 if there is none
 */
public record Support(double min, double max, boolean discrete, double step) {
    /** The support of the law. */
    public static Support of(Distribution law) {
        if (law instanceof Deterministic) {
            return new Support(law.mean(), law.mean(), true, law.mean());
        }
        if (law instanceof Empirical data) {
            return new Support(data.time(0), data.time(data.size() - 1), true, data.step());
        }
        if (law instanceof Uniform uniform) {
            return new Support(uniform.min(), uniform.max(), false, 0);
        }
        return new Support(law instanceof Pareto pareto ? pareto.minimum() : 0, Double.POSITIVE_INFINITY, false, 0);
    }

    /** Whether a time is exactly 0 with a positive chance, as one below a log's resolution is. */
    public boolean hasZeros() {
        return discrete && min == 0;
    }
}
