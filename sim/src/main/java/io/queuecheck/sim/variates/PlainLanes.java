package io.queuecheck.sim.variates;

import static io.queuecheck.sim.variates.Coefficients.ALMOST_ONE;
import static io.queuecheck.sim.variates.Coefficients.BIAS;
import static io.queuecheck.sim.variates.Coefficients.LN2;
import static io.queuecheck.sim.variates.Coefficients.LOG_0;
import static io.queuecheck.sim.variates.Coefficients.LOG_1;
import static io.queuecheck.sim.variates.Coefficients.LOG_10;
import static io.queuecheck.sim.variates.Coefficients.LOG_2;
import static io.queuecheck.sim.variates.Coefficients.LOG_3;
import static io.queuecheck.sim.variates.Coefficients.LOG_4;
import static io.queuecheck.sim.variates.Coefficients.LOG_5;
import static io.queuecheck.sim.variates.Coefficients.LOG_6;
import static io.queuecheck.sim.variates.Coefficients.LOG_7;
import static io.queuecheck.sim.variates.Coefficients.LOG_8;
import static io.queuecheck.sim.variates.Coefficients.LOG_9;
import static io.queuecheck.sim.variates.Coefficients.LOW_HALF;
import static io.queuecheck.sim.variates.Coefficients.MANTISSA;
import static io.queuecheck.sim.variates.Coefficients.MIN_EXPONENT;
import static io.queuecheck.sim.variates.Coefficients.ONE_BITS;
import static io.queuecheck.sim.variates.Coefficients.ROOT_HALF_BITS;
import static io.queuecheck.sim.variates.Coefficients.ROUNDER;
import static io.queuecheck.sim.variates.Coefficients.ROUNDER_BITS;

import io.queuecheck.sim.internal.random.SplitMix;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.LongBuffer;

/**
 * Block arithmetic in plain Java. The JIT vectorises a loop on longs or on doubles, but not one that turns the one into
 * the other, so each loop keeps to one type and whole blocks cross over by a memory copy.
 */
final class PlainLanes implements Lanes {
    private static final ThreadLocal<PlainLanes> OF_THREAD = ThreadLocal.withInitial(PlainLanes::new);

    private final long[] bits = new long[BLOCK];
    private final long[] moreBits = new long[BLOCK];
    private final double[] scratch = new double[BLOCK];
    private final double[] moreScratch = new double[BLOCK];
    private final ByteBuffer crossing =
            ByteBuffer.allocateDirect(BLOCK * Long.BYTES).order(ByteOrder.nativeOrder());
    private final LongBuffer asLongs = crossing.asLongBuffer();
    private final DoubleBuffer asDoubles = crossing.asDoubleBuffer();

    private PlainLanes() {}

    /**
     * The lanes of the calling thread. Nothing is kept from one call to the next, so all its streams can share them.
     */
    static PlainLanes ofThread() {
        return OF_THREAD.get();
    }

    private void cross(long[] from, double[] to) {
        asLongs.put(0, from);
        asDoubles.get(0, to);
    }

    private void cross(double[] from, long[] to) {
        asDoubles.put(0, from);
        asLongs.get(0, to);
    }

    @Override
    public void uniforms(long[] steps, long state, double[] out) {
        long[] z = bits;
        bits(steps, state, z);
        for (int i = 0; i < BLOCK; i++) {
            z[i] = (z[i] >>> 12) | ONE_BITS;
        }
        cross(z, out);
        lowerByOne(out);
    }

    @Override
    public void pairs(long[] steps, long state, double[] out) {
        pairsFromOneToTwo(steps, state, out);
        lowerByOne(out);
    }

    private static void lowerByOne(double[] values) {
        for (int i = 0; i < BLOCK; i++) {
            values[i] -= ALMOST_ONE;
        }
    }

    @Override
    public void multiplyByPairs(long[] steps, long state, double[] products) {
        double[] factors = scratch;
        pairsFromOneToTwo(steps, state, factors);
        for (int i = 0; i < BLOCK; i++) {
            products[i] *= factors[i] - ALMOST_ONE;
        }
    }

    /** A loop of its own: with any more in it, the JIT stops vectorising it. */
    private static void bits(long[] steps, long state, long[] out) {
        for (int i = 0; i < BLOCK; i++) {
            out[i] = SplitMix.mix(steps[i] + state);
        }
    }

    private void pairsFromOneToTwo(long[] steps, long state, double[] out) {
        long[] z = bits;
        bits(steps, state, z);
        for (int i = 0; i < BLOCK; i++) {
            z[i] = ((((z[i] >>> 32) | 1) * ((z[i] & LOW_HALF) | 1)) >>> 12) | ONE_BITS;
        }
        cross(z, out);
    }

    @Override
    public void scaledLogs(double[] values, double factor) {
        double[] twos = scratch;
        split(values, twos);
        for (int i = 0; i < BLOCK; i++) {
            values[i] = logOfParts(values[i] - 1, twos[i] - ROUNDER) * factor;
        }
    }

    /** Leaves each value between the roots of 1/2 and 2, and gives the power of 2 that was taken out, plus ROUNDER. */
    private void split(double[] values, double[] twos) {
        long[] mantissas = bits;
        long[] exponents = moreBits;
        cross(values, mantissas);
        for (int i = 0; i < BLOCK; i++) {
            long shifted = mantissas[i] + (ONE_BITS - ROOT_HALF_BITS);
            exponents[i] = (shifted >>> 52) + (ROUNDER_BITS - BIAS);
            mantissas[i] = (shifted & MANTISSA) + ROOT_HALF_BITS;
        }
        cross(exponents, twos);
        cross(mantissas, values);
    }

    /** The logarithm of one number, as {@link #scaledLogs} takes it. */
    static double log(double value) {
        long shifted = Double.doubleToRawLongBits(value) - ROOT_HALF_BITS;
        return logOfParts(Double.longBitsToDouble((shifted & MANTISSA) + ROOT_HALF_BITS) - 1, (double) (shifted >> 52));
    }

    private static double logOfParts(double y, double twos) {
        double high = Math.fma(
                Math.fma(Math.fma(Math.fma(Math.fma(y, LOG_10, LOG_9), y, LOG_8), y, LOG_7), y, LOG_6), y, LOG_5);
        double series = Math.fma(
                Math.fma(Math.fma(Math.fma(Math.fma(high, y, LOG_4), y, LOG_3), y, LOG_2), y, LOG_1), y, LOG_0);
        return Math.fma(series, y, twos * LN2);
    }

    @Override
    public void exponentials(double[] values, double offset) {
        double[] twos = scratch;
        for (int i = 0; i < BLOCK; i++) {
            double x = Math.max(MIN_EXPONENT, values[i] + offset);
            twos[i] = x * (1 / LN2) + ROUNDER;
            values[i] = x - (twos[i] - ROUNDER) * LN2;
        }
        long[] powers = bits;
        cross(twos, powers);
        for (int i = 0; i < BLOCK; i++) {
            powers[i] = (powers[i] << 52) + ONE_BITS;
        }
        cross(powers, twos);
        for (int i = 0; i < BLOCK; i++) {
            double r = values[i];
            double high = Math.fma(
                    Math.fma(Math.fma(Math.fma(r, 1.0 / 362880, 1.0 / 40320), r, 1.0 / 5040), r, 1.0 / 720),
                    r,
                    1.0 / 120);
            values[i] =
                    Math.fma(Math.fma(Math.fma(Math.fma(Math.fma(high, r, 1.0 / 24), r, 1.0 / 6), r, 0.5), r, 1), r, 1)
                            * twos[i];
        }
    }

    @Override
    public void addWhere(double[] selectors, double from, double to, double[] terms, double[] sums) {
        for (int i = 0; i < BLOCK; i++) {
            long inside =
                    Double.doubleToRawLongBits(selectors[i] - to) & ~Double.doubleToRawLongBits(selectors[i] - from);
            sums[i] += Double.longBitsToDouble(Double.doubleToRawLongBits(terms[i]) & (inside >> 63));
        }
    }

    @Override
    public void toTicks(double[] times, long[] ticks) {
        double[] rounded = scratch;
        for (int i = 0; i < BLOCK; i++) {
            rounded[i] = times[i] + ROUNDER;
        }
        ticksOf(rounded, ticks);
    }

    @Override
    public void exponentialTicks(long[] steps, long state, double mean, long[] ticks) {
        double[] values = moreScratch;
        double[] twos = scratch;
        uniforms(steps, state, values);
        split(values, twos);
        for (int i = 0; i < BLOCK; i++) {
            values[i] = logOfParts(values[i] - 1, twos[i] - ROUNDER) * -mean + ROUNDER;
        }
        ticksOf(values, ticks);
    }

    private void ticksOf(double[] rounded, long[] ticks) {
        cross(rounded, ticks);
        for (int i = 0; i < BLOCK; i++) {
            ticks[i] = ticks[i] - ROUNDER_BITS + ((ticks[i] - (ROUNDER_BITS + 1)) >>> 63);
        }
    }
}
