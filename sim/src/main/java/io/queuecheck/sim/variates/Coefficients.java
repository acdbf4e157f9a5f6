package io.queuecheck.sim.variates;

import io.queuecheck.sim.internal.random.SplitMix;
import java.util.stream.LongStream;

/** The constants that both kinds of {@link Lanes} use. */
final class Coefficients {
    static final long GAMMA = SplitMix.GAMMA;
    static final long MIX_1 = SplitMix.MIX_1;
    static final long MIX_2 = SplitMix.MIX_2;

    static final long[] STEPS =
            LongStream.rangeClosed(1, Lanes.BLOCK).map(i -> i * GAMMA).toArray();

    static final long LOW_HALF = 0xffffffffL;
    static final long BIAS = 1023;
    static final long ONE_BITS = 0x3ff0000000000000L;
    static final long ROOT_HALF_BITS = 0x3fe6a09e667f3bcdL;
    static final long MANTISSA = 0x000fffffffffffffL;
    static final double ALMOST_ONE = 1 - 0x1p-53;

    /** Adding this to a number below 2^51 in size rounds it, and leaves the whole number in the low bits. */
    static final double ROUNDER = 0x1.8p52;

    static final long ROUNDER_BITS = 0x4338000000000000L;
    static final double LN2 = 0.6931471805599453;
    static final double MIN_EXPONENT = -700;

    // The Chebyshev interpolant of log(1 + y)/y, for 1 + y from the root of 1/2 to that of 2.
    static final double LOG_0 = 1.0000000006010195;
    static final double LOG_1 = -0.49999999414017127;
    static final double LOG_2 = 0.3333330266101698;
    static final double LOG_3 = -0.2500006237443588;
    static final double LOG_4 = 0.20002535640193383;
    static final double LOG_5 = -0.16666555575670008;
    static final double LOG_6 = 0.1421229125042129;
    static final double LOG_7 = -0.12420821262732773;
    static final double LOG_8 = 0.11945878227356821;
    static final double LOG_9 = -0.11620648400270368;
    static final double LOG_10 = 0.06572327158522023;

    private Coefficients() {}
}
