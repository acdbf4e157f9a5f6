package io.queuecheck.sim.variates;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;

/**
 * Calls other lanes through method handles that are not constants, which the JIT cannot see through. If it inlined
 * several vector loops into one caller, it could reach its limit on the size of a method midway, and would then
 * allocate every vector of the rest. That is tens of times slower, and lasts until the process ends.
 */
final class OutOfLineLanes implements Lanes {
    private final MethodHandle uniforms;
    private final MethodHandle pairs;
    private final MethodHandle multiplyByPairs;
    private final MethodHandle scaledLogs;
    private final MethodHandle exponentials;
    private final MethodHandle addWhere;
    private final MethodHandle toTicks;
    private final MethodHandle exponentialTicks;

    OutOfLineLanes(Lanes lanes) throws ReflectiveOperationException {
        uniforms = bind(lanes, "uniforms", long[].class, long.class, double[].class);
        pairs = bind(lanes, "pairs", long[].class, long.class, double[].class);
        multiplyByPairs = bind(lanes, "multiplyByPairs", long[].class, long.class, double[].class);
        scaledLogs = bind(lanes, "scaledLogs", double[].class, double.class);
        exponentials = bind(lanes, "exponentials", double[].class, double.class);
        addWhere = bind(lanes, "addWhere", double[].class, double.class, double.class, double[].class, double[].class);
        toTicks = bind(lanes, "toTicks", double[].class, long[].class);
        exponentialTicks = bind(lanes, "exponentialTicks", long[].class, long.class, double.class, long[].class);
    }

    private static MethodHandle bind(Lanes lanes, String name, Class<?>... parameters)
            throws ReflectiveOperationException {
        return MethodHandles.lookup().bind(lanes, name, methodType(void.class, parameters));
    }

    private static RuntimeException unchecked(Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        return failure instanceof RuntimeException runtime ? runtime : new IllegalStateException(failure);
    }

    @Override
    public void uniforms(long[] steps, long state, double[] out) {
        try {
            uniforms.invokeExact(steps, state, out);
        } catch (Throwable failure) {
            throw unchecked(failure);
        }
    }

    @Override
    public void pairs(long[] steps, long state, double[] out) {
        try {
            pairs.invokeExact(steps, state, out);
        } catch (Throwable failure) {
            throw unchecked(failure);
        }
    }

    @Override
    public void multiplyByPairs(long[] steps, long state, double[] products) {
        try {
            multiplyByPairs.invokeExact(steps, state, products);
        } catch (Throwable failure) {
            throw unchecked(failure);
        }
    }

    @Override
    public void scaledLogs(double[] values, double factor) {
        try {
            scaledLogs.invokeExact(values, factor);
        } catch (Throwable failure) {
            throw unchecked(failure);
        }
    }

    @Override
    public void exponentials(double[] values, double offset) {
        try {
            exponentials.invokeExact(values, offset);
        } catch (Throwable failure) {
            throw unchecked(failure);
        }
    }

    @Override
    public void addWhere(double[] selectors, double from, double to, double[] terms, double[] sums) {
        try {
            addWhere.invokeExact(selectors, from, to, terms, sums);
        } catch (Throwable failure) {
            throw unchecked(failure);
        }
    }

    @Override
    public void toTicks(double[] times, long[] ticks) {
        try {
            toTicks.invokeExact(times, ticks);
        } catch (Throwable failure) {
            throw unchecked(failure);
        }
    }

    @Override
    public void exponentialTicks(long[] steps, long state, double mean, long[] ticks) {
        try {
            exponentialTicks.invokeExact(steps, state, mean, ticks);
        } catch (Throwable failure) {
            throw unchecked(failure);
        }
    }
}
