package io.queuecheck.bench;

import io.queuecheck.analytic.internal.dense.Multiplier;
import io.queuecheck.analytic.internal.dense.Multipliers;
import io.queuecheck.analytic.internal.dense.Product;
import io.queuecheck.analytic.internal.markov.DenseMatrices;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.SplittableRandom;

/** The product of two matrices of order 1,000 on one thread, in turns with OpenBLAS. The best of each counts. */
final class DenseStudy {
    private static final int ORDER = 1000;
    private static final int TURNS = 5;
    private static final int PRODUCTS_IN_A_TURN = 10;

    private DenseStudy() {}

    /** The property {@code dgemm} names the program that times OpenBLAS, if it could be built. */
    static void run() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] factor = DenseMatrices.of(ORDER, row -> random.doubles(ORDER).toArray());
        Product product = new Product(new double[ORDER][ORDER], factor, 0, factor, 0, ORDER);
        Multiplier vectors = Multipliers.vector().orElseThrow();
        String program = System.getProperty("dgemm", "");
        double plain = 0;
        double vector = 0;
        double blas = program.isEmpty() ? Double.NaN : 0;
        for (int turn = 0; turn < TURNS; turn++) {
            plain = Math.max(plain, gigaflops(Multipliers.PLAIN, product));
            vector = Math.max(vector, gigaflops(vectors, product));
            blas = program.isEmpty() ? blas : Math.max(blas, gigaflops(program));
        }
        System.out.printf(
                Locale.ROOT,
                "%n| GFLOP/s | OpenBLAS | plain | vector | vector / OpenBLAS |%n| --- | --: | --: | --: | --: |%n"
                        + "| Order %d | %.1f | %.1f | %.1f | %.2f |%n",
                ORDER,
                blas,
                plain,
                vector,
                vector / blas);
    }

    private static double gigaflops(Multiplier multiplier, Product product) {
        long least = Long.MAX_VALUE;
        for (int i = 0; i < PRODUCTS_IN_A_TURN; i++) {
            long start = System.nanoTime();
            multiplier.add(product);
            least = Math.min(least, System.nanoTime() - start);
        }
        return 2.0 * ORDER * ORDER * ORDER / (double) least;
    }

    private static double gigaflops(String program) {
        ProcessBuilder builder =
                new ProcessBuilder(program, Integer.toString(ORDER), Integer.toString(PRODUCTS_IN_A_TURN));
        builder.environment().put("OPENBLAS_NUM_THREADS", "1");
        try (InputStream output = builder.start().getInputStream()) {
            return Double.parseDouble(new String(output.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
