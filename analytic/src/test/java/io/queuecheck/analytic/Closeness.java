package io.queuecheck.analytic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.queuecheck.model.Coxian;
import io.queuecheck.model.Deterministic;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.Erlang;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.Hyperexponential;
import io.queuecheck.model.Lognormal;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Method;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.Uniform;
import io.queuecheck.model.Weibull;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;

/** What the tests of this module share. */
public final class Closeness {
    private Closeness() {}

    public static void assertClose(double actual, double expected, double relative) {
        assertThat(actual).isCloseTo(expected, within(relative * Math.abs(expected)));
    }

    public static double value(String method, QueueModel queue, Measure measure) {
        return AnalyticMethods.named(method).solve(queue).answer(measure).value();
    }

    public static double value(String method, QueueModel queue, Quantity quantity) {
        return value(method, queue, Measure.of(quantity));
    }

    /** The quantity with each argument that it takes. */
    public static Measure measure(Quantity quantity, int start, double time, int level) {
        Measure measure = Measure.of(quantity);
        for (Quantity.Argument argument : quantity.arguments()) {
            measure = measure.with(
                    argument,
                    switch (argument) {
                        case START -> quantity.isBusyPeriod() ? Math.max(1, start) : start;
                        case T -> time;
                        case Q -> 0.9;
                        default -> level;
                    });
        }
        return measure;
    }

    /** One of eight laws of mean 1; the first four are phase-type. */
    public static Distribution law(int number) {
        return List.<Distribution>of(
                        new Exponential(1),
                        new Erlang(3, 1),
                        Hyperexponential.balanced(4, 1),
                        new Coxian(List.of(3.0, 1.0, 2.0), List.of(0.6, 0.3)),
                        new Deterministic(1),
                        new Uniform(0.5, 1.5),
                        new Lognormal(2, 1),
                        new Weibull(1.5, 1))
                .get(number)
                .withMean(1);
    }

    /**
     * Whether a solver promises a millionth, and not nearly every digit. {@code ClassicalSolversTest} holds it to that.
     */
    public static boolean isNumerical(Method method) {
        return List.of("lindley", "renewal-loss", "mg1-inversion")
                .contains(method.info().name());
    }

    /**
     * The integral of a smooth function, by Simpson's rule. It stays just inside the ends, where a function may jump.
     */
    public static double integral(DoubleUnaryOperator f, double from, double to) {
        return new SimpsonIntegrator(1e-10, 1e-14, 3, 30)
                .integrate(100_000, f::applyAsDouble, from + 1e-13, to - 1e-13);
    }
}
