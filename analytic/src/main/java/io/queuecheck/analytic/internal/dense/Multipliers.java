package io.queuecheck.analytic.internal.dense;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.locks.LockSupport;

/**
 * Chooses the {@link Multiplier}. Vector code is very slow until it is compiled, so once there has been work enough it
 * is exercised on a background thread, and takes over when it has been seen to win. This decides only the speed.
 */
public final class Multipliers {
    /** The plain one. */
    public static final Multiplier PLAIN = new PlainMultiplier();

    /** A smaller product does not repay the copying of its factors. */
    private static final double MIN_VECTOR_WORK = 1e5;

    private static final double WORK_BEFORE_TRAINING = 2e8;
    private static final long MAX_TRAINING_NANOS = 20_000_000_000L;
    private static final DoubleAdder WORK = new DoubleAdder();
    private static final AtomicBoolean TRAINING = new AtomicBoolean();
    private static volatile Multiplier fastest = PLAIN;

    private Multipliers() {}

    /** The one on the Vector API, if Java was started with that module. */
    public static Optional<Multiplier> vector() {
        if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(Class.forName(Multipliers.class.getPackageName() + ".VectorMultiplier")
                    .asSubclass(Multiplier.class)
                    .getDeclaredConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException missing) {
            throw new IllegalStateException("the vector products were left out of this build", missing);
        }
    }

    /** The one for a product of so many multiplications. */
    static Multiplier forWork(double work) {
        if (work < MIN_VECTOR_WORK) {
            return PLAIN;
        }
        if (!TRAINING.get()) {
            WORK.add(work);
            if (WORK.sum() > WORK_BEFORE_TRAINING && TRAINING.compareAndSet(false, true)) {
                Thread trainer = new Thread(() -> vector().ifPresent(Multipliers::train), "product-training");
                trainer.setDaemon(true);
                trainer.start();
            }
        }
        return fastest;
    }

    private static void train(Multiplier vector) {
        // Many short calls get it compiled for less work than a few long ones. The odd sizes reach every branch.
        Product brief = example(9, 3, 53);
        Product trial = example(48, 96, 96);
        for (long start = System.nanoTime(); System.nanoTime() - start < MAX_TRAINING_NANOS; ) {
            for (int i = 0; i < 200; i++) {
                vector.add(brief);
            }
            if (leastNanos(vector, trial) < leastNanos(PLAIN, trial)) {
                fastest = vector;
                return;
            }
            LockSupport.parkNanos(5_000_000);
        }
    }

    private static Product example(int rows, int depth, int columns) {
        double[][] left = new double[rows][depth];
        Arrays.stream(left).forEach(row -> Arrays.fill(row, 1));
        return new Product(new double[rows][columns], left, 0, new double[depth][columns], 0, columns);
    }

    private static long leastNanos(Multiplier multiplier, Product product) {
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 2; i++) {
            long start = System.nanoTime();
            multiplier.add(product);
            least = Math.min(least, System.nanoTime() - start);
        }
        return least;
    }
}
