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
import static io.queuecheck.sim.variates.Coefficients.MIX_1;
import static io.queuecheck.sim.variates.Coefficients.MIX_2;
import static io.queuecheck.sim.variates.Coefficients.ONE_BITS;
import static io.queuecheck.sim.variates.Coefficients.ROOT_HALF_BITS;
import static io.queuecheck.sim.variates.Coefficients.ROUNDER;
import static io.queuecheck.sim.variates.Coefficients.ROUNDER_BITS;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import io.queuecheck.sim.internal.cpu.VectorWidth;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The twin of {@link PlainLanes} on the Vector API. No vector is passed to or from a method of ours: where such a call
 * is not inlined, every vector is allocated on the heap.
 */
class VectorLanes implements Lanes {
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;
    private static final int WIDTH = DOUBLES.length();
    // A fused multiply-add takes vectors only.
    static final DoubleVector L0 = DoubleVector.broadcast(DOUBLES, LOG_0);
    static final DoubleVector L1 = DoubleVector.broadcast(DOUBLES, LOG_1);
    static final DoubleVector L2 = DoubleVector.broadcast(DOUBLES, LOG_2);
    static final DoubleVector L3 = DoubleVector.broadcast(DOUBLES, LOG_3);
    static final DoubleVector L4 = DoubleVector.broadcast(DOUBLES, LOG_4);
    static final DoubleVector L5 = DoubleVector.broadcast(DOUBLES, LOG_5);
    static final DoubleVector L6 = DoubleVector.broadcast(DOUBLES, LOG_6);
    static final DoubleVector L7 = DoubleVector.broadcast(DOUBLES, LOG_7);
    static final DoubleVector L8 = DoubleVector.broadcast(DOUBLES, LOG_8);
    static final DoubleVector L9 = DoubleVector.broadcast(DOUBLES, LOG_9);
    static final DoubleVector L10 = DoubleVector.broadcast(DOUBLES, LOG_10);
    private static final DoubleVector E1 = DoubleVector.broadcast(DOUBLES, 1.0);
    private static final DoubleVector E2 = DoubleVector.broadcast(DOUBLES, 1.0 / 2);
    private static final DoubleVector E3 = DoubleVector.broadcast(DOUBLES, 1.0 / 6);
    private static final DoubleVector E4 = DoubleVector.broadcast(DOUBLES, 1.0 / 24);
    private static final DoubleVector E5 = DoubleVector.broadcast(DOUBLES, 1.0 / 120);
    private static final DoubleVector E6 = DoubleVector.broadcast(DOUBLES, 1.0 / 720);
    private static final DoubleVector E7 = DoubleVector.broadcast(DOUBLES, 1.0 / 5040);
    private static final DoubleVector E8 = DoubleVector.broadcast(DOUBLES, 1.0 / 40320);
    private static final DoubleVector E9 = DoubleVector.broadcast(DOUBLES, 1.0 / 362880);

    /** The lanes that suit this processor. */
    static Lanes best() {
        return VectorWidth.isNarrow(WIDTH) ? new NarrowLanes() : new VectorLanes();
    }

    @Override
    public void uniforms(long[] steps, long state, double[] out) {
        for (int i = 0; i < BLOCK; i += WIDTH) {
            LongVector z = LongVector.fromArray(LONGS, steps, i).add(state);
            z = z.lanewise(XOR, z.lanewise(LSHR, 30)).mul(MIX_1);
            z = z.lanewise(XOR, z.lanewise(LSHR, 27)).mul(MIX_2);
            z = z.lanewise(XOR, z.lanewise(LSHR, 31));
            z.lanewise(LSHR, 12)
                    .or(ONE_BITS)
                    .reinterpretAsDoubles()
                    .sub(ALMOST_ONE)
                    .intoArray(out, i);
        }
    }

    @Override
    public void pairs(long[] steps, long state, double[] out) {
        for (int i = 0; i < BLOCK; i += WIDTH) {
            LongVector z = LongVector.fromArray(LONGS, steps, i).add(state);
            z = z.lanewise(XOR, z.lanewise(LSHR, 30)).mul(MIX_1);
            z = z.lanewise(XOR, z.lanewise(LSHR, 27)).mul(MIX_2);
            z = z.lanewise(XOR, z.lanewise(LSHR, 31));
            z = z.lanewise(LSHR, 32).or(1L).mul(z.and(LOW_HALF).or(1L));
            z.lanewise(LSHR, 12)
                    .or(ONE_BITS)
                    .reinterpretAsDoubles()
                    .sub(ALMOST_ONE)
                    .intoArray(out, i);
        }
    }

    @Override
    public void multiplyByPairs(long[] steps, long state, double[] products) {
        for (int i = 0; i < BLOCK; i += WIDTH) {
            LongVector z = LongVector.fromArray(LONGS, steps, i).add(state);
            z = z.lanewise(XOR, z.lanewise(LSHR, 30)).mul(MIX_1);
            z = z.lanewise(XOR, z.lanewise(LSHR, 27)).mul(MIX_2);
            z = z.lanewise(XOR, z.lanewise(LSHR, 31));
            z = z.lanewise(LSHR, 32).or(1L).mul(z.and(LOW_HALF).or(1L));
            z.lanewise(LSHR, 12)
                    .or(ONE_BITS)
                    .reinterpretAsDoubles()
                    .sub(ALMOST_ONE)
                    .mul(DoubleVector.fromArray(DOUBLES, products, i))
                    .intoArray(products, i);
        }
    }

    /** Two vectors at a time, so that one's long chain of steps hides the other's. */
    @Override
    public void scaledLogs(double[] values, double factor) {
        for (int i = 0; i < BLOCK; i += 2 * WIDTH) {
            LongVector zA = DoubleVector.fromArray(DOUBLES, values, i)
                    .reinterpretAsLongs()
                    .add(ONE_BITS - ROOT_HALF_BITS);
            LongVector zB = DoubleVector.fromArray(DOUBLES, values, i + WIDTH)
                    .reinterpretAsLongs()
                    .add(ONE_BITS - ROOT_HALF_BITS);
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
            sumA.fma(yA, L0).fma(yA, twosA.mul(LN2)).mul(factor).intoArray(values, i);
            sumB.fma(yB, L0).fma(yB, twosB.mul(LN2)).mul(factor).intoArray(values, i + WIDTH);
        }
    }

    @Override
    public void exponentials(double[] values, double offset) {
        for (int i = 0; i < BLOCK; i += WIDTH) {
            DoubleVector x = DoubleVector.fromArray(DOUBLES, values, i).add(offset);
            x = x.blend(MIN_EXPONENT, x.lt(MIN_EXPONENT));
            DoubleVector twos = x.mul(1 / LN2).add(ROUNDER);
            DoubleVector r = x.sub(twos.sub(ROUNDER).mul(LN2));
            DoubleVector high = r.fma(E9, E8).fma(r, E7).fma(r, E6).fma(r, E5);
            DoubleVector series =
                    high.fma(r, E4).fma(r, E3).fma(r, E2).fma(r, E1).fma(r, E1);
            series.mul(twos.reinterpretAsLongs()
                            .lanewise(LSHL, 52)
                            .add(ONE_BITS)
                            .reinterpretAsDoubles())
                    .intoArray(values, i);
        }
    }

    @Override
    public void addWhere(double[] selectors, double from, double to, double[] terms, double[] sums) {
        for (int i = 0; i < BLOCK; i += WIDTH) {
            DoubleVector selector = DoubleVector.fromArray(DOUBLES, selectors, i);
            LongVector inside = selector.sub(to)
                    .reinterpretAsLongs()
                    .and(selector.sub(from).reinterpretAsLongs().lanewise(XOR, -1L));
            LongVector term = DoubleVector.fromArray(DOUBLES, terms, i)
                    .reinterpretAsLongs()
                    .and(inside.lanewise(ASHR, 63));
            DoubleVector.fromArray(DOUBLES, sums, i)
                    .add(term.reinterpretAsDoubles())
                    .intoArray(sums, i);
        }
    }

    @Override
    public void toTicks(double[] times, long[] ticks) {
        for (int i = 0; i < BLOCK; i += WIDTH) {
            LongVector rounded = DoubleVector.fromArray(DOUBLES, times, i)
                    .add(ROUNDER)
                    .reinterpretAsLongs()
                    .sub(ROUNDER_BITS);
            rounded.add(rounded.sub(1L).lanewise(LSHR, 63)).intoArray(ticks, i);
        }
    }

    /** Two vectors at a time, so that one's long chain of steps hides the other's. */
    @Override
    public void exponentialTicks(long[] steps, long state, double mean, long[] ticks) {
        for (int i = 0; i < BLOCK; i += 2 * WIDTH) {
            LongVector zA = LongVector.fromArray(LONGS, steps, i).add(state);
            LongVector zB = LongVector.fromArray(LONGS, steps, i + WIDTH).add(state);
            zA = zA.lanewise(XOR, zA.lanewise(LSHR, 30)).mul(MIX_1);
            zB = zB.lanewise(XOR, zB.lanewise(LSHR, 30)).mul(MIX_1);
            zA = zA.lanewise(XOR, zA.lanewise(LSHR, 27)).mul(MIX_2);
            zB = zB.lanewise(XOR, zB.lanewise(LSHR, 27)).mul(MIX_2);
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
            sumA.reinterpretAsLongs().sub(ROUNDER_BITS).max(1L).intoArray(ticks, i);
            sumB.reinterpretAsLongs().sub(ROUNDER_BITS).max(1L).intoArray(ticks, i + WIDTH);
        }
    }
}
