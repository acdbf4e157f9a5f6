package io.queuecheck.sim.variates;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;

/** Plain lanes, of which each operation moves to vector lanes once its {@link Training} says so. */
final class AdaptiveLanes implements Lanes {

    private static final int CALLS_COUNTED_AT_ONCE = 100;

    private static final ThreadLocal<AdaptiveLanes> OF_THREAD = ThreadLocal.withInitial(AdaptiveLanes::new);

    private final Lanes plain = PlainLanes.ofThread();
    private final int[] uncounted = new int[Operation.values().length];

    @SuppressWarnings("ImmutableEnumChecker") // what the compiler has done holds for the whole process
    private enum Operation {
        UNIFORMS((lanes, work) -> lanes.uniforms(Coefficients.STEPS, 1, work.first)),
        PAIRS((lanes, work) -> lanes.pairs(Coefficients.STEPS, 1, work.first)),
        LOGS((lanes, work) -> lanes.scaledLogs(work.refilled(), -1)),
        TICKS((lanes, work) -> lanes.toTicks(work.second, work.ticks)),
        EXPONENTIAL_TICKS((lanes, work) -> lanes.exponentialTicks(Coefficients.STEPS, 1, 1e9, work.ticks)),
        PRODUCTS((lanes, work) -> lanes.multiplyByPairs(Coefficients.STEPS, 1, work.refilled())),
        SELECTIONS((lanes, work) -> lanes.addWhere(work.second, 0, 1, work.second, work.first)),
        EXPONENTIALS((lanes, work) -> lanes.exponentials(work.refilled(), 0));

        private final BiConsumer<Lanes, Work> exercise;

        private final Training training = new Training(() -> contest(this));

        Operation(BiConsumer<Lanes, Work> exercise) {
            this.exercise = exercise;
        }
    }

    private static final class Work {
        private final double[] first = new double[BLOCK];
        private final double[] second = new double[BLOCK];
        private final long[] ticks = new long[BLOCK];

        double[] refilled() {
            Arrays.fill(first, 0.3);
            return first;
        }

        long nanos(Operation operation, Lanes lanes) {
            long least = Long.MAX_VALUE;
            for (int i = 0; i < 50; i++) {
                long start = System.nanoTime();
                operation.exercise.accept(lanes, this);
                least = Math.min(least, System.nanoTime() - start);
            }
            return least;
        }
    }

    private AdaptiveLanes() {}

    static AdaptiveLanes ofThread() {
        return OF_THREAD.get();
    }

    @SuppressWarnings("EnumOrdinal") // an index that is never stored
    private Lanes chosen(Operation operation) {
        if (++uncounted[operation.ordinal()] == CALLS_COUNTED_AT_ONCE) {
            uncounted[operation.ordinal()] = 0;
            operation.training.count(CALLS_COUNTED_AT_ONCE);
        }
        return operation.training.hasWon() ? LaneChoice.VECTOR.create() : plain;
    }

    private static BooleanSupplier contest(Operation operation) {
        Lanes vector = LaneChoice.VECTOR.create();
        Lanes plain = PlainLanes.ofThread();
        Work work = new Work();
        return () -> work.nanos(operation, vector) < work.nanos(operation, plain);
    }

    @Override
    public void uniforms(long[] steps, long state, double[] out) {
        chosen(Operation.UNIFORMS).uniforms(steps, state, out);
    }

    @Override
    public void pairs(long[] steps, long state, double[] out) {
        chosen(Operation.PAIRS).pairs(steps, state, out);
    }

    @Override
    public void multiplyByPairs(long[] steps, long state, double[] products) {
        chosen(Operation.PRODUCTS).multiplyByPairs(steps, state, products);
    }

    @Override
    public void scaledLogs(double[] values, double factor) {
        chosen(Operation.LOGS).scaledLogs(values, factor);
    }

    @Override
    public void exponentials(double[] values, double offset) {
        chosen(Operation.EXPONENTIALS).exponentials(values, offset);
    }

    @Override
    public void addWhere(double[] selectors, double from, double to, double[] terms, double[] sums) {
        chosen(Operation.SELECTIONS).addWhere(selectors, from, to, terms, sums);
    }

    @Override
    public void toTicks(double[] times, long[] ticks) {
        chosen(Operation.TICKS).toTicks(times, ticks);
    }

    @Override
    public void exponentialTicks(long[] steps, long state, double mean, long[] ticks) {
        chosen(Operation.EXPONENTIAL_TICKS).exponentialTicks(steps, state, mean, ticks);
    }
}
