package io.queuecheck.sim.rare;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Where paths split. A path that climbs to n present becomes {@code copies[n]} paths.
 *
 * @param copies for each number present, 1 or more
 * @param weights for each number present, 1 over the product of the copies up to it
 * @param base the number present at or below which a run of refusals is over
 */
@SuppressWarnings("ArrayRecordComponent") // never compared, and never changed once made
record SplittingThresholds(int[] copies, double[] weights, int base) implements Serializable {
    private static final double MIN_COPIES = 3;
    private static final double MAX_COPIES = 10_000;

    static SplittingThresholds flat(int capacity) {
        double[] same = new double[capacity + 1];
        Arrays.fill(same, 1);
        return balanced(same, capacity);
    }

    /**
     * The thresholds with which each level above the busiest is climbed to about as often as that one.
     *
     * @param rates how often each level is climbed to, in any unit
     * @param known the highest level at which that can be trusted
     */
    static SplittingThresholds balanced(double[] rates, int known) {
        int busiest = 0;
        for (int n = 0; n <= known; n++) {
            busiest = rates[n] > rates[busiest] ? n : busiest;
        }
        int[] copies = new int[rates.length];
        double[] weights = new double[rates.length];
        double weight = 1;
        for (int n = 0; n < rates.length; n++) {
            // The copies made at n feed the climb to n + 1.
            double wanted =
                    n >= busiest && n > 0 && n <= known ? rates[busiest] * weight / rates[Math.min(known, n + 1)] : 1;
            copies[n] = wanted >= MIN_COPIES ? (int) Math.min(MAX_COPIES, wanted) : 1;
            weight /= copies[n];
            weights[n] = weight;
        }
        return new SplittingThresholds(copies, weights, Math.max(0, busiest - 1));
    }
}
