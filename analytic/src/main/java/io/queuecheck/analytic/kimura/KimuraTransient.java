package io.queuecheck.analytic.kimura;

import static java.lang.StrictMath.pow;

import io.queuecheck.analytic.numerics.Inverted;
import io.queuecheck.analytic.numerics.LaplaceInversion;
import io.queuecheck.analytic.numerics.NearZero;
import io.queuecheck.analytic.numerics.Wide;
import io.queuecheck.model.Answer;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.Measure;
import io.queuecheck.model.QueueModel;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;

/** The time-dependent results of Kimura, Ohno and Mine (1979, II): open and blocked periods in alternation. */
final class KimuraTransient {
    private final QueueModel queue;
    private final Diffusion diffusion;
    private final BlockedPeriod period;
    private final UnaryOperator<Complex> blockedComplement;
    private final int capacity;

    KimuraTransient(QueueModel queue, Diffusion diffusion, BlockedPeriod period) {
        this.queue = queue;
        this.diffusion = diffusion;
        this.period = period;
        blockedComplement = period.complement(queue.service());
        capacity = queue.capacity();
    }

    Answer answer(Measure measure) {
        int start = measure.start();
        return switch (measure.quantity()) {
            case P_FULL_AT -> full(measure).probability();
            case P_AT -> (measure.level() == capacity ? full(measure) : cell(measure)).probability();
            case FULL_COUNT_MEAN -> invert(measure, s -> logEntries(s, start)).answer();
            case FULL_COUNT_VARIANCE ->
                invert(measure, s -> logEntries(s, start).add(logSecondMomentFactor(s)))
                        .lessSquareOf(invert(measure, s -> logEntries(s, start)))
                        .answer();
            default -> throw new IllegalArgumentException(measure + " is not a state at a time");
        };
    }

    /** Equation 2.4. */
    private Inverted full(Measure measure) {
        return invert(
                measure,
                s -> logStays(s, measure.start()).add(blockedComplement.apply(s).log()));
    }

    /** Equations 3.5 and 3.6, integrated over the cell that stands for n as in 3.21 and 4.4. */
    private Inverted cell(Measure measure) {
        return renewed(measure, (s, start) -> beforeFull(s, start, measure.level()));
    }

    /** The density at x, at the measure's time and from its start: equations 3.5 and 3.14. */
    Inverted density(Measure measure, double x) {
        return renewed(measure, (s, start) -> densityBeforeFull(s, start, x));
    }

    /** Equation 3.5: what holds before the first visit to the full state, and again after each stay there. */
    private Inverted renewed(Measure measure, BiFunction<Complex, Integer, Complex> beforeFull) {
        return invert(measure, s -> {
            Complex sum = beforeFull.apply(s, measure.start());
            if (queue.isBounded()) {
                Complex restarts = logStays(s, measure.start())
                        .exp()
                        .multiply(blockedComplement.apply(s).subtractFrom(1));
                sum = sum.add(restarts.multiply(beforeFull.apply(s, capacity - 1)));
            }
            return sum.multiply(s).log();
        });
    }

    /** Equation 3.14, with e^(2cN) divided out. */
    Complex densityBeforeFull(Complex s, int start, double x) {
        Diffusion.Exponents exponents = diffusion.exponents(s);
        Complex rise = exponents.rise();
        Complex fall = exponents.fall();
        Complex twoC = rise.add(fall);
        double origin = start + diffusion.shift();
        double top = capacity + diffusion.shift();
        Complex reflected =
                fall.add(rise.multiply(twoC.multiply(-Math.min(x, origin)).exp()));
        Complex unabsorbed =
                NearZero.expm1(twoC.multiply(Math.max(x, origin) - top)).negate();
        return (x < origin ? fall : rise)
                .multiply(-Math.abs(x - origin))
                .exp()
                .multiply(reflected)
                .multiply(unabsorbed)
                .divide(twoC.multiply(fall.add(rise.multiply(twoC.multiply(-top).exp()))))
                .multiply(2 / diffusion.infinitesimalVariance());
    }

    /** Equation 2.9: stays in the full state begun so far. */
    private Complex logStays(Complex s, int start) {
        Complex first = start == capacity ? Complex.ZERO : diffusion.logTransform(s, start, capacity);
        return first.subtract(cycleComplement(s).log());
    }

    /** As {@link #logStays}, but a start in the full state is not an entry. */
    private Complex logEntries(Complex s, int start) {
        if (start < capacity) {
            return logStays(s, start);
        }
        return logStays(s, capacity - 1)
                .add(NearZero.log1p(blockedComplement.apply(s).negate()));
    }

    /** The ratio of equation 2.10 to 2.9. */
    private Complex logSecondMomentFactor(Complex s) {
        Complex complement = cycleComplement(s);
        return complement.subtractFrom(2).divide(complement).log();
    }

    /** 1 − b(s)·f(s | N − 1, N), from the two complements, so that it keeps its digits for large t. */
    private Complex cycleComplement(Complex s) {
        Complex open = NearZero.expm1(diffusion.logTransform(s, capacity - 1, capacity))
                .negate();
        Complex blocked = blockedComplement.apply(s);
        return open.add(blocked).subtract(open.multiply(blocked));
    }

    /** The integral of equation 3.14 over a cell, with e^(2cN) divided out. */
    private Complex beforeFull(Complex s, int start, int n) {
        if (start == capacity) {
            return Complex.ZERO;
        }
        Diffusion.Exponents exponents = diffusion.exponents(s);
        Complex rise = exponents.rise();
        Complex fall = exponents.fall();
        Complex twoC = rise.add(fall);
        double origin = start + diffusion.shift();
        double top = capacity + diffusion.shift();
        double from = n;
        double to = n == capacity - 1 ? top : n + 1;
        double split = Math.max(from, Math.min(to, origin));
        // Left of the origin: e^(−fall·(origin − x))·(fall + rise·e^(−2cx))·(1 − e^(−2c(top − origin))).
        Complex left = fall.multiply(integral(fall, origin - split, split - from))
                .add(rise.multiply(integral(rise, from, split - from))
                        .multiply(fall.multiply(-origin).exp()))
                .multiply(NearZero.expm1(twoC.multiply(origin - top)).negate());
        // Right of it: e^(−rise·(x − origin))·(fall + rise·e^(−2c·origin))·(1 − e^(−2c(top − x))).
        Complex right = integral(rise, split - origin, to - split)
                .subtract(integral(fall, top - to, to - split)
                        .multiply(rise.multiply(origin - top).exp()))
                .multiply(fall.add(rise.multiply(twoC.multiply(-origin).exp())));
        Complex wronskian =
                twoC.multiply(fall.add(rise.multiply(twoC.multiply(-top).exp())));
        return left.add(right).divide(wronskian).multiply(2 / diffusion.infinitesimalVariance());
    }

    /** The integral of e^(−rate·u) from {@code from} over the width. */
    private static Complex integral(Complex rate, double from, double width) {
        if (width <= 0) {
            return Complex.ZERO;
        }
        return rate.multiply(-from)
                .exp()
                .multiply(NearZero.expm1(rate.multiply(-width)))
                .divide(rate)
                .negate();
    }

    private Inverted invert(Measure measure, UnaryOperator<Complex> logStieltjes) {
        double time = measure.time();
        return LaplaceInversion.invert(s -> logStieltjes.apply(s).subtract(s.log()), time, ripple(time));
    }

    private double ripple(double time) {
        if (!queue.isBounded()) {
            return 0;
        }
        Distribution service = queue.service();
        Wide cycle = diffusion.mean(capacity - 1, capacity).plus(period.mean(service));
        double blockedVariance = period == BlockedPeriod.SERVICE
                ? service.scv() * pow(service.mean(), 2)
                : pow(period.mean(service), 2) / 3; // no residual life varies less than a uniform one
        double scv = diffusion
                .variance(capacity - 1, capacity)
                .plus(blockedVariance)
                .over(cycle)
                .over(cycle)
                .toDouble();
        return scv >= 1 ? 0 : LaplaceInversion.rippleFrequency(cycle.toDouble(), scv, time);
    }
}
