package io.queuecheck.sim.variates;

import static io.queuecheck.sim.variates.Coefficients.ALMOST_ONE;
import static io.queuecheck.sim.variates.Coefficients.BIAS;
import static io.queuecheck.sim.variates.Coefficients.LN2;
import static io.queuecheck.sim.variates.Coefficients.LOW_HALF;
import static io.queuecheck.sim.variates.Coefficients.MANTISSA;
import static io.queuecheck.sim.variates.Coefficients.MIX_1;
import static io.queuecheck.sim.variates.Coefficients.MIX_2;
import static io.queuecheck.sim.variates.Coefficients.ONE_BITS;
import static io.queuecheck.sim.variates.Coefficients.ROOT_HALF_BITS;
import static io.queuecheck.sim.variates.Coefficients.ROUNDER;
import static io.queuecheck.sim.variates.Coefficients.ROUNDER_BITS;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The lanes for vectors of 256 bits or fewer. Their instruction sets cannot multiply 64-bit integers, so the random
 * bits come from the scalar units, which work at the same time as the vector units take the logarithms.
 */
final class NarrowLanes extends VectorLanes {
    private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;
    private static final int WIDTH = LONGS.length();

    /**
     * The bits are made so many places ahead, since a vector cannot be loaded from scalars that were only just stored.
     */
    private static final int AHEAD = 32;

    /** The places that one round of a loop takes. */
    private static final int STEP = 8;

    private static final ThreadLocal<long[]> BITS = ThreadLocal.withInitial(() -> new long[BLOCK]);

    // With 32 bits in its last places, the first is 2^-12 plus them over 2^64, and the second 2^52 plus them. Each is
    // made odd.
    private static final double HIGH = 0x1p-12;
    private static final double LOW = 0x1p52;
    private static final long HIGH_BITS = Double.doubleToRawLongBits(HIGH) | 1;
    private static final long LOW_BITS = Double.doubleToRawLongBits(LOW) | 1;

    /** The product of the halves is odd, so adding this and rounding cuts it to 52 bits, as a shift would. */
    private static final DoubleVector BELOW_ONE = DoubleVector.broadcast(DoubleVector.SPECIES_PREFERRED, ALMOST_ONE);

    @Override
    public void uniforms(long[] steps, long state, double[] out) {
        long[] bits = BITS.get();
        mixFirst(steps, state, bits);
        for (int i = 0; i < BLOCK; i += STEP) {
            mixAhead(steps, state, bits, i);
            for (int j = i; j < i + STEP; j += WIDTH) {
                LongVector z = LongVector.fromArray(LONGS, bits, j);
                z.lanewise(XOR, z.lanewise(LSHR, 31))
                        .lanewise(LSHR, 12)
                        .or(ONE_BITS)
                        .reinterpretAsDoubles()
                        .sub(ALMOST_ONE)
                        .intoArray(out, j);
            }
        }
    }

    @Override
    public void pairs(long[] steps, long state, double[] out) {
        long[] bits = BITS.get();
        mixFirst(steps, state, bits);
        for (int i = 0; i < BLOCK; i += STEP) {
            mixAhead(steps, state, bits, i);
            for (int j = i; j < i + STEP; j += WIDTH) {
                LongVector z = LongVector.fromArray(LONGS, bits, j);
                z = z.lanewise(XOR, z.lanewise(LSHR, 31));
                DoubleVector high = z.lanewise(LSHR, 32)
                        .or(HIGH_BITS)
                        .reinterpretAsDoubles()
                        .sub(HIGH);
                DoubleVector low =
                        z.and(LOW_HALF).or(LOW_BITS).reinterpretAsDoubles().sub(LOW);
                DoubleVector pair = high.fma(low, BELOW_ONE);
                pair.blend(1.0, pair.lt(1.0)).sub(ALMOST_ONE).intoArray(out, j);
            }
        }
    }

    @Override
    public void multiplyByPairs(long[] steps, long state, double[] products) {
        long[] bits = BITS.get();
        mixFirst(steps, state, bits);
        for (int i = 0; i < BLOCK; i += STEP) {
            mixAhead(steps, state, bits, i);
            for (int j = i; j < i + STEP; j += WIDTH) {
                LongVector z = LongVector.fromArray(LONGS, bits, j);
                z = z.lanewise(XOR, z.lanewise(LSHR, 31));
                DoubleVector high = z.lanewise(LSHR, 32)
                        .or(HIGH_BITS)
                        .reinterpretAsDoubles()
                        .sub(HIGH);
                DoubleVector low =
                        z.and(LOW_HALF).or(LOW_BITS).reinterpretAsDoubles().sub(LOW);
                DoubleVector pair = high.fma(low, BELOW_ONE);
                pair.blend(1.0, pair.lt(1.0))
                        .sub(ALMOST_ONE)
                        .mul(DoubleVector.fromArray(DoubleVector.SPECIES_PREFERRED, products, j))
                        .intoArray(products, j);
            }
        }
    }

    private static void mixFirst(long[] steps, long state, long[] bits) {
        for (int i = -AHEAD; i < 0; i += STEP) {
            mixAhead(steps, state, bits, i);
        }
    }

    /** Written out, so that the JIT leaves it to the scalar units. */
    private static void mixAhead(long[] steps, long state, long[] bits, int from) {
        int at = from + AHEAD;
        if (at < BLOCK) {
            bits[at] = halfMixed(steps[at] + state);
            bits[at + 1] = halfMixed(steps[at + 1] + state);
            bits[at + 2] = halfMixed(steps[at + 2] + state);
            bits[at + 3] = halfMixed(steps[at + 3] + state);
            bits[at + 4] = halfMixed(steps[at + 4] + state);
            bits[at + 5] = halfMixed(steps[at + 5] + state);
            bits[at + 6] = halfMixed(steps[at + 6] + state);
            bits[at + 7] = halfMixed(steps[at + 7] + state);
        }
    }

    /** The first steps of the mixer. The last needs no multiplication, and is left to the vectors. */
    private static long halfMixed(long state) {
        long z = (state ^ (state >>> 30)) * MIX_1;
        return (z ^ (z >>> 27)) * MIX_2;
    }

    @Override
    public void exponentialTicks(long[] steps, long state, double mean, long[] ticks) {
        mixFirst(steps, state, ticks);
        for (int i = 0; i < BLOCK; i += 2 * WIDTH) {
            if (2 * WIDTH == STEP || i % STEP == 0) {
                mixAhead(steps, state, ticks, i);
            }
            LongVector zA = LongVector.fromArray(LONGS, ticks, i);
            LongVector zB = LongVector.fromArray(LONGS, ticks, i + WIDTH);
            zA = zA.lanewise(XOR, zA.lanewise(LSHR, 31)).lanewise(LSHR, 12).or(ONE_BITS);
            zB = zB.lanewise(XOR, zB.lanewise(LSHR, 31)).lanewise(LSHR, 12).or(ONE_BITS);
            zA = zA.reinterpretAsDoubles().sub(ALMOST_ONE).reinterpretAsLongs().add(ONE_BITS - ROOT_HALF_BITS);
            zB = zB.reinterpretAsDoubles().sub(ALMOST_ONE).reinterpretAsLongs().add(ONE_BITS - ROOT_HALF_BITS);
            DoubleVector twosA = zA.lanewise(LSHR, 52)
                    .add(ROUNDER_BITS - BIAS)
                    .reinterpretAsDoubles()
                    .sub(ROUNDER);
            DoubleVector twosB = zB.lanewise(LSHR, 52)
                    .add(ROUNDER_BITS - BIAS)
                    .reinterpretAsDoubles()
                    .sub(ROUNDER);
            DoubleVector yA =
                    zA.and(MANTISSA).add(ROOT_HALF_BITS).reinterpretAsDoubles().sub(1.0);
            DoubleVector yB =
                    zB.and(MANTISSA).add(ROOT_HALF_BITS).reinterpretAsDoubles().sub(1.0);
            DoubleVector sumA = yA.fma(L10, L9).fma(yA, L8).fma(yA, L7);
            DoubleVector sumB = yB.fma(L10, L9).fma(yB, L8).fma(yB, L7);
            sumA = sumA.fma(yA, L6).fma(yA, L5).fma(yA, L4);
            sumB = sumB.fma(yB, L6).fma(yB, L5).fma(yB, L4);
            sumA = sumA.fma(yA, L3).fma(yA, L2).fma(yA, L1);
            sumB = sumB.fma(yB, L3).fma(yB, L2).fma(yB, L1);
            sumA = sumA.fma(yA, L0).fma(yA, twosA.mul(LN2)).mul(-mean).add(ROUNDER);
            sumB = sumB.fma(yB, L0).fma(yB, twosB.mul(LN2)).mul(-mean).add(ROUNDER);
            zA = sumA.reinterpretAsLongs().sub(ROUNDER_BITS);
            zB = sumB.reinterpretAsLongs().sub(ROUNDER_BITS);
            zA.add(zA.sub(1L).lanewise(LSHR, 63)).intoArray(ticks, i);
            zB.add(zB.sub(1L).lanewise(LSHR, 63)).intoArray(ticks, i + WIDTH);
        }
    }
}
