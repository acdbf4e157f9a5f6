package io.queuecheck.reports.papers;

import io.queuecheck.analytic.AnalyticMethods;
import io.queuecheck.analytic.embedded.BrunGarcia;
import io.queuecheck.analytic.embedded.Mg1;
import io.queuecheck.model.BatchSize;
import io.queuecheck.model.Decimals;
import io.queuecheck.model.Deterministic;
import io.queuecheck.model.Erlang;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.Solution;
import io.queuecheck.reports.document.Block;
import io.queuecheck.reports.document.Digits;
import io.queuecheck.reports.internal.Densities;
import io.queuecheck.reports.plot.Curve;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The parts of the papers that are no table of measures: their conclusions, densities, and counts of operations. */
final class Supplements {
    private static final double STEP = 1 / 32.0;

    private Supplements() {}

    /** What follows a paper's tables and figures. */
    static List<Block> of(String paper) {
        return switch (paper) {
            case "kimura-1" -> partOne();
            case "kimura-2" -> partTwo();
            case "ohsone" -> ohsone();
            case "brun-garcia" -> operations();
            case "cooper-tilt" -> roots();
            default -> List.of();
        };
    }

    private static List<Block> partOne() {
        return List.of(
                new Block.Heading(3, "The limits of section 4"),
                new Block.Paragraph("The overflow time is from an empty start, and μ is 1. A term counts as o(1/λ) if λ"
                        + " times it falls"
                        + " tenfold as λ grows from 1e3 to 1e6, and as O(1/λ) if it does not double."
                        + " A method's name is given without its kimura-."),
                Claim.table(Conclusions.ofPartOne()));
    }

    private static List<Block> partTwo() {
        QueueModel queue = QueueModel.of(new Exponential(1), new Exponential(1))
                .withCapacity(10)
                .withRho(0.8);
        Measure atFive =
                Measure.of(Quantity.P_AT).with(Quantity.Argument.START, 6).with(Quantity.Argument.T, 5);
        return List.of(
                new Block.Heading(3, "The densities"),
                Densities.of(Densities.stationary(queue), STEP, 10.5)
                        .figure(
                                "Equation 3.17: the stationary density of M/M/1/10 at rho 0.8, and the"
                                        + " exact p(n) at x = n + 1/2",
                                exact(queue, Measure.of(Quantity.P), IntStream.range(0, 10), 0.5)),
                Densities.of(Densities.at(queue, 6, 5), STEP, 10.5)
                        .figure(
                                "Equations 3.5 and 3.14: the same at time 5, from 6 present",
                                exact(queue, atFive, IntStream.range(0, 10), 0.5)),
                new Block.Heading(3, "The conclusions of section 5"),
                new Block.Paragraph("Each is tested against exact values, at loads in steps of 0.05. Where the paper"
                        + " has only words, such as"
                        + " \"almost agree\", the threshold is ours. The loss is the share of"
                        + " arrivals refused, as in its tables, and"
                        + " the mean is that of the number present. A method's name is given"
                        + " without its kimura-."),
                Claim.table(Conclusions.ofPartTwo()));
    }

    private static List<Block> ohsone() {
        QueueModel queue = QueueModel.of(new Erlang(2, 1), new Exponential(1))
                .withServers(5)
                .withBatch(new BatchSize.Geometric(2))
                .withRho(0.7);
        return List.of(
                new Block.Heading(3, "The density"),
                Densities.of(Densities.stationary(queue), STEP, 20)
                        .figure(
                                "Equation 3.8: the density for Table 1 at rho 0.7, and the exact p(n) at x = n - 1/2",
                                exact(queue, Measure.of(Quantity.P), IntStream.rangeClosed(1, 20), -0.5)));
    }

    private static Curve exact(QueueModel queue, Measure measure, IntStream numbers, double offset) {
        Solution solution = AnalyticMethods.exact().solve(queue);
        return new Curve(
                "exact",
                Curve.Style.ESTIMATE,
                numbers.mapToObj(n -> Curve.Point.at(
                                n + offset,
                                solution.answer(measure.with(Quantity.Argument.N, n))
                                        .value()))
                        .toList());
    }

    private static List<Block> operations() {
        List<List<String>> rows = new ArrayList<>();
        for (int capacity : List.of(10, 100, 1000)) {
            rows.add(counts(capacity, "equations 2 and 3", BrunGarcia.Operations.ofRecursion(capacity)));
            rows.add(counts(capacity, "equation 1", BrunGarcia.Operations.ofServices(capacity)));
        }
        return List.of(
                new Block.Heading(3, "Table 1. Operations for the distribution, by the paper's formulas"),
                Block.Table.of(
                        List.of("capacity", "algorithm", "additions", "subtractions", "multiplications", "divisions"),
                        2,
                        rows),
                new Block.Paragraph("Both grow as the square of the capacity. The method brun-garcia drops negligible"
                        + " terms, and so grows linearly."));
    }

    private static List<String> counts(int capacity, String algorithm, BrunGarcia.Operations operations) {
        return Stream.of(
                        capacity,
                        algorithm,
                        operations.additions(),
                        operations.subtractions(),
                        operations.multiplications(),
                        operations.divisions())
                .map(Object::toString)
                .toList();
    }

    private static List<Block> roots() {
        List<List<String>> rows = new ArrayList<>();
        for (double rho : List.of(0.85, 1.05, 1.2, 2.0)) {
            Mg1 queue = Mg1.of(
                    QueueModel.of(new Exponential(1), new Deterministic(1)).withRho(rho));
            rows.add(List.of(
                    Decimals.text(rho),
                    Digits.value(queue.smallestRoot()),
                    Digits.value(queue.busyMaximumAtMost(1000, 1).toDouble()),
                    Digits.value(queue.meanBusyPeriod(9, 3).toDouble()),
                    Digits.value(queue.meanBusyPeriodByLastPlace(9, 3).toDouble())));
        }
        return List.of(
                new Block.Heading(3, "Equations 7 and 16, for constant service"),
                new Block.Paragraph(
                        "The root δ is the chance that a busy period ends, and so the limit of equation 9 as k grows."),
                Block.Table.of(List.of("rho", "δ by 7", "P(1000 | 1) by 9", "b_9(3) by 15", "b_9(3) by 16"), 1, rows));
    }
}
