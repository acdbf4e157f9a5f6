package io.queuecheck.reports.papers;

import io.queuecheck.analytic.AnalyticMethods;
import io.queuecheck.analytic.numerics.Phi;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;

/** Why a printed figure differs from the computed one. Each is found by reproducing the printed digits. */
public enum Cause {
    /** Part II's own simulation. */
    GPSS("The paper had no exact value, and printed the estimate of a short GPSS run."),
    /** A factor of ten. */
    TENFOLD("The figure is ten times the computed value, to within 0.05%."),
    /** An extra term in Ohsone's mean. */
    SURPLUS_TAIL("The figure exceeds the mean of Ohsone's own distribution (3.10) by"
            + " p(0)·Λ/|b_m| times the sum over k > m of k·P(X ≥ k). The method ohsone-da-printed adds that term."),
    /** Two values of the shift in one formula. */
    MIXED_SHIFT("Equation 4.8 gives the figure with Δ = 1/2, the value for Poisson arrivals,"
            + " inside its braces, and the right Δ = 3/8 in K."),
    /** Another load. */
    OTHER_RHO("The formula cells of the row are those of rho = 0.99, not 1.0, so its GPSS figure may be too."),
    /** Rounding. */
    LAST_DIGITS("The figure is within 0.02% of the computed value."),
    /** A slip. */
    MISPRINT("Changing one digit, or swapping two, brings the figure within 0.05%."
            + " The slip may be in our copy of the paper."),
    /** None of these. */
    UNEXPLAINED("No known cause reproduces the figure.");

    private static final double OTHER_LOAD = 0.99;

    private final String explanation;

    Cause(String explanation) {
        this.explanation = explanation;
    }

    String explanation() {
        return explanation;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /**
     * The causes for a figure; none if it agrees.
     *
     * @param computed our value
     * @param row every figure in the same row of the table
     */
    public static List<Cause> of(Printed printed, QueueModel queue, double computed, List<Printed> row) {
        if (printed.method().equals(Printed.GPSS)) {
            boolean moved = row.stream()
                    .anyMatch(other -> !other.equals(printed)
                            && !other.matches(value(other, queue))
                            && isAtOtherLoad(other, queue));
            return moved ? List.of(GPSS, OTHER_RHO) : List.of(GPSS);
        }
        if (printed.matches(computed)) {
            return List.of();
        }
        if (Math.abs(printed.value() / (10 * computed) - 1) <= 5e-4) {
            return List.of(TENFOLD);
        }
        if (printed.method().equals("ohsone-da")
                && printed.matches(value("ohsone-da-printed", queue, Quantity.MEAN_IN_SYSTEM))) {
            return List.of(SURPLUS_TAIL);
        }
        if (isMixedShift(printed, queue)) {
            return List.of(MIXED_SHIFT);
        }
        if (isAtOtherLoad(printed, queue)) {
            return List.of(OTHER_RHO);
        }
        if (queue.rho() == 1 && isMixedShift(printed, queue.withRho(OTHER_LOAD))) {
            return List.of(MIXED_SHIFT, OTHER_RHO);
        }
        return List.of(
                Math.abs(printed.value() / computed - 1) <= 2e-4
                        ? LAST_DIGITS
                        : isMisprint(printed.figure(), computed) ? MISPRINT : UNEXPLAINED);
    }

    private static double value(String method, QueueModel queue, Quantity quantity) {
        return AnalyticMethods.named(method)
                .solve(queue)
                .answer(Measure.of(quantity))
                .value();
    }

    private static double value(Printed printed, QueueModel queue) {
        return value(printed.method(), queue, Quantity.valueOf(printed.measure().toUpperCase(Locale.ROOT)));
    }

    private static boolean isAtOtherLoad(Printed printed, QueueModel queue) {
        return queue.rho() == 1 && printed.matches(value(printed, queue.withRho(OTHER_LOAD)));
    }

    private static boolean isMixedShift(Printed printed, QueueModel queue) {
        if (!printed.method().equals("kimura-shifted") || !printed.measure().equals("mean_in_system")) {
            return false;
        }
        // The braces of 4.8 are N·E[Tb] and the mean time to climb from Δ to N − 1 + Δ.
        double a = queue.lambda() * queue.arrival().scv()
                + queue.mu() * queue.service().scv();
        double theta = 2 * queue.mu() * (queue.rho() - 1) / a;
        DoubleUnaryOperator fromOrigin = x -> Phi.of(2, -theta * x).toDouble() * 2 * x * x / a;
        double braces = fromOrigin.applyAsDouble(queue.capacity() - 0.5)
                - fromOrigin.applyAsDouble(0.5)
                + queue.capacity() / queue.mu();
        return printed.matches(value("kimura-shifted", queue, Quantity.FULL_RATE) * braces);
    }

    private static boolean isMisprint(String figure, double computed) {
        List<String> mended = new ArrayList<>();
        for (int i = 0; i < figure.length(); i++) {
            for (char digit = '0'; digit <= '9' && figure.charAt(i) != '.'; digit++) {
                mended.add(figure.substring(0, i) + digit + figure.substring(i + 1));
            }
            if (i > 0 && figure.substring(i - 1, i + 1).matches("\\d\\d")) {
                mended.add(
                        figure.substring(0, i - 1) + figure.charAt(i) + figure.charAt(i - 1) + figure.substring(i + 1));
            }
        }
        return mended.stream().anyMatch(text -> Math.abs(Double.parseDouble(text) / computed - 1) <= 5e-4);
    }
}
