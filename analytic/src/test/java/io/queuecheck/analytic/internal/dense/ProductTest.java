package io.queuecheck.analytic.internal.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuecheck.analytic.internal.markov.DenseMatrices;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Products and eliminations in blocks. */
class ProductTest {
    private static double[][] random(int rows, int columns, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return DenseMatrices.of(
                rows, i -> random.doubles(columns).map(x -> x < 0.4 ? 0 : x).toArray());
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1, 0", "6, 4, 16, 0", "13, 7, 53, 5", "7, 300, 30, 1", "1030, 3, 9, 2", "9, 20, 600, 40"})
    void everyMultiplierHasTheBitsOfTheSumInOrder(int rows, int depth, int columns, int offset) {
        double[][] left = random(rows, depth + offset, 1);
        double[][] right = random(depth, columns + offset + 2, 2);
        double[][] expected = random(rows, columns + offset + 2, 3);
        for (int i = 0; i < rows; i++) {
            for (int j = offset; j < offset + columns; j++) {
                for (int k = 0; k < depth; k++) {
                    expected[i][j] = Math.fma(left[i][offset + k], right[k][j], expected[i][j]);
                }
            }
        }
        for (Multiplier multiplier :
                List.of(Multipliers.PLAIN, Multipliers.vector().orElseThrow())) {
            double[][] target = random(rows, columns + offset + 2, 3);
            multiplier.add(new Product(target, left, offset, right, offset, offset + columns));
            assertThat(target).isDeepEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource({"301, 200", "200, 301"})
    void threadsChangeNoBit(int rows, int columns) {
        List<double[][]> products = Stream.of(1, 3)
                .map(threads -> {
                    ForkJoinPool pool = new ForkJoinPool(threads);
                    double[][] product = pool.submit(
                                    () -> DenseMatrices.product(random(rows, 200, 1), random(200, columns, 2)))
                            .join();
                    pool.shutdown();
                    return product;
                })
                .toList();
        assertThat(products.get(1)).isDeepEqualTo(products.get(0));
    }

    @ParameterizedTest
    @CsvSource({"1, 3", "7, 1", "50, 20", "150, 400"})
    void eliminationAgreesWithLu(int size, int sides) {
        double[][] loops = random(size, size, 1);
        Arrays.stream(loops).forEach(row -> DenseMatrices.scale(row, 0.9 / size));
        double[][] solved = random(size, sides, 2);
        double[][] expected = new LUDecomposition(
                        MatrixUtils.createRealIdentityMatrix(size).subtract(MatrixUtils.createRealMatrix(loops)))
                .getSolver()
                .solve(MatrixUtils.createRealMatrix(solved))
                .getData();
        DenseMatrices.solve(
                loops,
                Arrays.stream(loops)
                        .mapToDouble(row -> 1 - DenseMatrices.sum(row))
                        .toArray(),
                solved);
        for (int i = 0; i < size; i++) {
            assertThat(solved[i]).containsExactly(expected[i], within(1e-12));
        }
    }

    /** Each state is left for good with a chance of 1e-200, which 1 minus the loops could not show. */
    @Test
    void aTinyChanceToLeaveKeepsItsDigits() {
        int size = 100;
        double[][] loops = DenseMatrices.of(size, i -> DenseMatrices.unit(size, (i + 37) % size));
        double[][] visits = DenseMatrices.of(
                size, i -> DoubleStream.generate(() -> 1).limit(300).toArray());
        DenseMatrices.solve(
                loops, DoubleStream.generate(() -> 1e-200).limit(size).toArray(), visits);
        assertThat(Arrays.stream(visits).flatMapToDouble(Arrays::stream))
                .allMatch(count -> Math.abs(count / 1e200 - 1) < 1e-13);
    }
}
