package io.queuecheck.analytic.internal.walks;

import io.queuecheck.analytic.internal.BeyondLimit;
import io.queuecheck.analytic.internal.markov.DenseMatrices;
import io.queuecheck.analytic.internal.times.TimeLaw;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/**
 * The map from f to x ↦ E[f(x + X)] or E[f(x − X)], projected on piecewise polynomials (Galerkin's method). Unlike
 * collocation, that stays stable where a panel is far wider than the law, as in heavy traffic and in a heavy tail.
 */
final class ShiftOperator {
    private static final int TERMS = Panels.TERMS;

    /** Exact for the product of two of the polynomials. */
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(TERMS);

    private final TimeLaw law;
    private final int sign;
    private final Map<List<Double>, double[][]> blocks = new HashMap<>();
    private final double[] tested = new double[TERMS];
    private final double[] tried = new double[TERMS];

    /**
     * The map on some panels.
     *
     * @param matrix takes the coefficients of f to those of its image, for an f that is 0 outside the panels
     * @param outside the coefficients of the chance that the shifted time is outside them
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Projected(double[][] matrix, double[] outside) {}

    /** The sign is that of the shift. */
    ShiftOperator(TimeLaw law, int sign) {
        this.law = law;
        this.sign = sign;
    }

    Projected on(Panels panels) {
        int size = panels.count() * TERMS;
        double[][] matrix = new double[size][size];
        double[] outside = new double[size];
        for (int i = 0; i < panels.count(); i++) {
            double[][] beyond = sign > 0
                    ? block(panels.from(i), panels.to(i), panels.end(), Double.POSITIVE_INFINITY)
                    : block(panels.from(i), panels.to(i), Double.NEGATIVE_INFINITY, 0);
            for (int j = i; j >= 0 && j < panels.count(); j += sign) {
                double[][] block = block(panels.from(i), panels.to(i), panels.from(j), panels.to(j));
                for (int a = 0; a < TERMS; a++) {
                    System.arraycopy(block[a], 0, matrix[i * TERMS + a], j * TERMS, TERMS);
                }
            }
            for (int a = 0; a < TERMS; a++) {
                double[] row = matrix[i * TERMS + a];
                outside[i * TERMS + a] = beyond[a][0];
                // A constant must stay one, or the quadrature's last digits would add up over the many steps of a walk.
                row[i * TERMS] = 0;
                row[i * TERMS] = (a == 0 ? 1 : 0)
                        - beyond[a][0]
                        - IntStream.range(0, panels.count())
                                .mapToDouble(j -> row[j * TERMS])
                                .sum();
            }
        }
        return new Projected(matrix, outside);
    }

    /** As a function of the shift, the overlap of two panels is a polynomial between those at which their ends meet. */
    private double[][] block(double from, double to, double start, double end) {
        return blocks.computeIfAbsent(List.of(from, to, start, end), any -> {
            double[][] block = new double[TERMS][TERMS];
            double[] shifts = DoubleStream.of(start - to, start - from, end - to, end - from)
                    .map(shift -> sign * shift)
                    .sorted()
                    .toArray();
            for (int piece = 1; piece < shifts.length; piece++) {
                law.points(
                        shifts[piece - 1],
                        shifts[piece],
                        (time, weight) -> addOverlap(
                                block, from, to, start - sign * time, end - sign * time, end - start, weight));
            }
            return block;
        });
    }

    /** Adds the products of a panel's polynomials with those of a shifted one of the given width. */
    private void addOverlap(
            double[][] block, double from, double to, double start, double end, double width, double weight) {
        double low = Math.max(from, start);
        double half = (Math.min(to, end) - low) / 2;
        for (int node = 0; half > 0 && node < TERMS; node++) {
            double offset = half * (1 + RULE.getPoint(node));
            Panels.legendre(2 * (low - from + offset) / (to - from) - 1, tested);
            Panels.legendre(Double.isFinite(width) ? Math.min(1, 2 * (low - start + offset) / width - 1) : 0, tried);
            double share = weight * half * RULE.getWeight(node) / (to - from);
            for (int a = 0; a < TERMS; a++) {
                double factor = (2 * a + 1) * share * tested[a];
                double[] row = block[a];
                for (int b = 0; b < TERMS; b++) {
                    row[b] += factor * tried[b];
                }
            }
        }
    }

    /** The image of coefficients under a matrix, plus others, with each panel's terms from a number on set to 0. */
    static double[] apply(double[][] matrix, double[] coefficients, double[] plus, int terms) {
        double[] image = new double[matrix.length];
        Arrays.setAll(image, i -> i % TERMS < terms ? plus[i] + DenseMatrices.dot(matrix[i], coefficients) : 0);
        return image;
    }

    /** The solution f of f = forcing + matrix·f, among the functions with so many terms on each panel. */
    static double[] fixedPoint(double[][] matrix, double[] forcing, int terms) {
        int[] kept =
                IntStream.range(0, matrix.length).filter(i -> i % TERMS < terms).toArray();
        DMatrixRMaj system = new DMatrixRMaj(kept.length, kept.length);
        DMatrixRMaj right = new DMatrixRMaj(kept.length, 1);
        for (int i = 0; i < kept.length; i++) {
            for (int j = 0; j < kept.length; j++) {
                system.unsafe_set(i, j, (i == j ? 1 : 0) - matrix[kept[i]][kept[j]]);
            }
            right.unsafe_set(i, 0, forcing[kept[i]]);
        }
        DMatrixRMaj solved = new DMatrixRMaj(kept.length, 1);
        if (!CommonOps_DDRM.solve(system, right, solved) || MatrixFeatures_DDRM.hasUncountable(solved)) {
            throw BeyondLimit.because("the integral equation is singular to rounding");
        }
        double[] coefficients = new double[matrix.length];
        for (int i = 0; i < kept.length; i++) {
            coefficients[kept[i]] = solved.unsafe_get(i, 0);
        }
        return coefficients;
    }
}
