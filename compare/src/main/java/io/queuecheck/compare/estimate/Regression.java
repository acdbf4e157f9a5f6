package io.queuecheck.compare.estimate;

import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;

import io.queuecheck.sim.Ratio;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Least squares across replications on controls whose true means are 0. The fit at those means is a weighted sum of the
 * replications, with weights that are the same for every measure. Its error is the jackknife's, which unlike the
 * textbook formula holds where the replications with extreme controls also scatter most.
 */
final class Regression {
    /** A control with less than this share of it left after the earlier ones adds nothing but rounding. */
    private static final double COLLINEAR = 1e-7;

    /** A replication that alone decides a coefficient cannot be left out. */
    private static final double MAX_LEVERAGE = 1 - 1e-6;

    private final int count;

    /** Orthonormal columns. Each ends with one more entry, for the point at which all controls are 0. */
    private final List<double[]> basis = new ArrayList<>();

    private final double[] weights;
    private final double[] leverages;

    /** The fit on the controls in their order, each with a value for every replication, until there are so many. */
    Regression(int count, List<double[]> controls, int most) {
        this.count = count;
        weights = new double[count];
        leverages = new double[count];
        double[] ones = new double[count + 1];
        Arrays.fill(ones, 1);
        add(ones);
        for (int i = 0; i < controls.size() && basis.size() <= most; i++) {
            add(Arrays.copyOf(controls.get(i), count + 1));
        }
    }

    /** Gram and Schmidt's step, twice over for the sake of rounding. */
    private void add(double[] column) {
        double before = sqrt(dot(column, column));
        double[] rest = residuals(residuals(column));
        double norm = sqrt(dot(rest, rest));
        if (norm > COLLINEAR * before
                && IntStream.range(0, count).allMatch(r -> leverages[r] + pow(rest[r] / norm, 2) < MAX_LEVERAGE)) {
            Arrays.setAll(rest, r -> rest[r] / norm);
            basis.add(rest);
            Arrays.setAll(weights, r -> weights[r] + rest[r] * rest[count]);
            Arrays.setAll(leverages, r -> leverages[r] + rest[r] * rest[r]);
        }
    }

    private double[] residuals(double[] values) {
        double[] rest = values.clone();
        for (double[] column : basis) {
            double share = dot(column, rest);
            Arrays.setAll(rest, r -> rest[r] - share * column[r]);
        }
        return rest;
    }

    private double dot(double[] one, double[] other) {
        double sum = 0;
        for (int r = 0; r < count; r++) {
            sum += one[r] * other[r];
        }
        return sum;
    }

    /** The degrees of freedom that are left. */
    int degrees() {
        return count - basis.size();
    }

    /** A fitted value, with its standard error. */
    record Fit(double value, double error) {}

    /** The ratio of the fitted numerator to the fitted denominator, less the bias that the jackknife finds. */
    Fit ratio(List<Ratio> ratios) {
        double denominator =
                dot(weights, ratios.stream().mapToDouble(Ratio::denominator).toArray());
        double value =
                dot(weights, ratios.stream().mapToDouble(Ratio::numerator).toArray()) / denominator;
        double[] rest = residuals(ratios.stream()
                .mapToDouble(ratio -> (ratio.numerator() / value - ratio.denominator()) / denominator)
                .toArray());
        // The share by which the value would fall if each replication were left out.
        double[] falls = IntStream.range(0, count)
                .mapToDouble(r -> weights[r] * rest[r] / (1 - leverages[r]))
                .toArray();
        double mean = Arrays.stream(falls).sum() / count;
        double squares = Arrays.stream(falls).map(fall -> pow(fall - mean, 2)).sum();
        return new Fit(value * (1 + (count - 1) * mean), value * sqrt(squares * (count - 1) / count));
    }
}
