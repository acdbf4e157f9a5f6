package io.queuecheck.reports.papers;

import io.queuecheck.analytic.AnalyticMethods;
import io.queuecheck.compare.Case;
import io.queuecheck.compare.Catalog;
import io.queuecheck.model.Lognormal;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What Kimura, Ohno and Mine (1979) conclude, tested against exact values. */
final class Conclusions {
    private static final String REFLECTING = "kimura-reflecting";
    private static final String SHIFTED = "kimura-shifted";
    private static final String RETURN = "kimura-return";
    private static final String CONTINUOUS = "kimura-continuous";
    private static final String RESIDUAL = "kimura-reflecting-residual";
    private static final Quantity LOSS = Quantity.LOSS;
    private static final Quantity MEAN = Quantity.MEAN_IN_SYSTEM;
    private static final List<String> MARKOV = List.of("M/M");
    private static final List<String> PLOTTED = List.of("M/M", "E2/E5");
    private static final List<Integer> CAPACITIES = List.of(2, 5, 10, 20);

    private Conclusions() {}

    /** The loads from one tenth to another, in steps of 0.05. */
    private static List<Double> loads(int from, int to) {
        return IntStream.rangeClosed(2 * from, 2 * to).mapToObj(i -> i / 20.0).toList();
    }

    private static double value(String method, QueueModel queue, Quantity quantity) {
        return AnalyticMethods.named(method)
                .solve(queue)
                .answer(Measure.of(quantity))
                .value();
    }

    private static double error(String method, QueueModel queue, Quantity quantity) {
        return Math.abs(value(method, queue, quantity) / value(Catalog.EXACT, queue, quantity) - 1);
    }

    private static Predicate<QueueModel> close(String method, Quantity quantity) {
        return queue -> error(method, queue, quantity) <= Case.DEFAULT_TOLERANCE;
    }

    private static Predicate<QueueModel> better(String one, String other, Quantity quantity) {
        return queue -> error(one, queue, quantity) < error(other, queue, quantity);
    }

    private static Predicate<QueueModel> below(String one, String other, Quantity quantity) {
        return queue -> value(one, queue, quantity) < value(other, queue, quantity);
    }

    private static Predicate<QueueModel> withinAHundredth(String method) {
        return queue -> Math.abs(value(method, queue, LOSS) - value(Catalog.EXACT, queue, LOSS)) < 0.01;
    }

    /** Part II, section 5, over the loads of its figures. */
    static List<Claim> ofPartTwo() {
        return Stream.concat(fromItsFigures().stream(), fromOtherRuns().stream())
                .toList();
    }

    private static List<Claim> fromItsFigures() {
        List<Double> all = loads(5, 15);
        Claim.Grid small = Claim.Grid.of(MARKOV, List.of(2, 3, 4), all);
        List<Integer> large = List.of(10, 20);
        return List.of(
                new Claim(
                        "i",
                        "reflecting overestimates a small queue's loss",
                        small,
                        below(Catalog.EXACT, REFLECTING, LOSS)),
                new Claim(
                        "i",
                        "shifted and return are within 5% of that loss",
                        small,
                        close(SHIFTED, LOSS).and(close(RETURN, LOSS))),
                new Claim(
                        "ii",
                        "shifted's mean lies between reflecting's and continuous's",
                        Claim.Grid.of(PLOTTED, large, all),
                        below(REFLECTING, SHIFTED, MEAN).and(below(SHIFTED, CONTINUOUS, MEAN))),
                new Claim(
                        "ii",
                        "in light traffic it is nearer reflecting's",
                        Claim.Grid.of(PLOTTED, large, loads(5, 7)),
                        Conclusions::isNearerReflecting),
                new Claim(
                        "ii",
                        "in heavy traffic it is nearer continuous's",
                        Claim.Grid.of(PLOTTED, large, loads(12, 15)),
                        queue -> !isNearerReflecting(queue)),
                new Claim(
                        "ii",
                        "for M/M it is within 5% of the exact mean",
                        Claim.Grid.of(MARKOV, large, all),
                        close(SHIFTED, MEAN)),
                new Claim(
                        "iii",
                        "reflecting's relative error in the loss varies more over capacities 2 to 20 than"
                                + " over rho 0.8 to 1.2",
                        Claim.Grid.of(PLOTTED, CAPACITIES, loads(8, 12)),
                        queue -> dependsMoreOnCapacity(queue, LOSS)),
                new Claim(
                        "iii",
                        "the same for the mean",
                        Claim.Grid.of(PLOTTED, CAPACITIES, loads(8, 12)),
                        queue -> dependsMoreOnCapacity(queue, MEAN)));
    }

    private static List<Claim> fromOtherRuns() {
        List<Double> all = loads(5, 15);
        Claim.Grid fromFive = Claim.Grid.of(MARKOV, List.of(5, 6, 8, 10, 20), all);
        Claim.Grid erlangService = Claim.Grid.of(List.of("M/E2", "M/E3", "M/E5"), CAPACITIES, all);
        List<String> erlangs = List.of("E2/E2", "E2/E5", "E5/E2", "E5/E5");
        Claim.Grid bothErlang = Claim.Grid.of(erlangs, CAPACITIES, all);
        Claim.Grid regular = Claim.Grid.of(List.of("M/E2", "M/E5", "E2/E2", "E2/E5"), CAPACITIES, all);
        return List.of(
                new Claim("iv", "reflecting's loss is off by less than 0.01", fromFive, withinAHundredth(REFLECTING)),
                new Claim("iv", "the same, if shifted was meant", fromFive, withinAHundredth(SHIFTED)),
                new Claim(
                        "v",
                        "shifted and return give a better loss than reflecting",
                        erlangService,
                        better(SHIFTED, REFLECTING, LOSS).and(better(RETURN, REFLECTING, LOSS))),
                new Claim(
                        "vi",
                        "reflecting gives a better loss than shifted",
                        bothErlang,
                        better(REFLECTING, SHIFTED, LOSS)),
                new Claim(
                        "vi",
                        "continuous gives a better mean than reflecting",
                        bothErlang,
                        better(CONTINUOUS, REFLECTING, MEAN)),
                new Claim(
                        "vi",
                        "in heavy traffic the means of shifted and continuous are within 5%",
                        Claim.Grid.of(erlangs, List.of(10, 20), loads(10, 15)),
                        close(SHIFTED, MEAN).and(close(CONTINUOUS, MEAN))),
                new Claim(
                        "definitions",
                        "reflecting-residual underestimates the loss",
                        regular,
                        below(RESIDUAL, Catalog.EXACT, LOSS)),
                new Claim(
                        "definitions",
                        "reflecting gives a better loss than reflecting-residual",
                        regular,
                        better(REFLECTING, RESIDUAL, LOSS)));
    }

    private static boolean isNearerReflecting(QueueModel queue) {
        return 2 * value(SHIFTED, queue, MEAN) < value(REFLECTING, queue, MEAN) + value(CONTINUOUS, queue, MEAN);
    }

    private static boolean dependsMoreOnCapacity(QueueModel queue, Quantity quantity) {
        return spread(CAPACITIES.stream().map(queue::withCapacity), quantity)
                > spread(loads(8, 12).stream().map(queue::withRho), quantity);
    }

    private static double spread(Stream<QueueModel> queues, Quantity quantity) {
        DoubleSummaryStatistics errors =
                queues.mapToDouble(queue -> error(REFLECTING, queue, quantity)).summaryStatistics();
        return errors.getMax() - errors.getMin();
    }

    /** Part I, Remarks 4.1 and 4.3, for the overflow time from an empty start. */
    static List<Claim> ofPartOne() {
        Quantity mean = Quantity.OVERFLOW_TIME_MEAN;
        Claim.Grid fast = Claim.Grid.of(List.of("M/M", "M/E5"), CAPACITIES, List.of(1000.0));
        ToDoubleFunction<QueueModel> boundaries =
                queue -> Math.abs(value(SHIFTED, queue, mean) - value(REFLECTING, queue, mean))
                        + Math.abs(value(RETURN, queue, mean) - value(REFLECTING, queue, mean));
        ToDoubleFunction<QueueModel> fromFluid =
                queue -> Math.abs(value(REFLECTING, queue, mean) - value("fluid", queue, mean));
        return List.of(
                new Claim(
                        "4.11",
                        "with scv 1e-6 for both laws, the means of reflecting and shifted are within 0.01% of fluid's",
                        new Claim.Grid(
                                "lognormal laws; capacity 2, 5, 10, 20; rho 1.1 to 1.5",
                                Claim.Grid.of(MARKOV, CAPACITIES, loads(11, 15)).members()),
                        Conclusions::tendsToFluid),
                new Claim("Remark 4.1", "the three means differ by o(1/λ)", fast, vanishes(boundaries)),
                new Claim("Remark 4.1", "they differ by O(1/λ)", fast, queue -> growth(queue, boundaries) < 2),
                new Claim("Remark 4.3", "reflecting's mean differs from fluid's by o(1/λ)", fast, vanishes(fromFluid)),
                new Claim("Remark 4.3", "it differs by O(1/λ)", fast, queue -> growth(queue, fromFluid) < 2),
                new Claim(
                        "Remark 4.3",
                        "the variances of reflecting and shifted are o(1/λ)",
                        fast,
                        vanishes(queue -> value(REFLECTING, queue, Quantity.OVERFLOW_TIME_VARIANCE)
                                + value(SHIFTED, queue, Quantity.OVERFLOW_TIME_VARIANCE))));
    }

    private static boolean tendsToFluid(QueueModel queue) {
        QueueModel regular = QueueModel.of(new Lognormal(1e-6, 1), new Lognormal(1e-6, 1))
                .withCapacity(queue.capacity())
                .withRho(queue.rho());
        return Stream.of(REFLECTING, SHIFTED)
                .allMatch(method -> Math.abs(value(method, regular, Quantity.OVERFLOW_TIME_MEAN)
                                        / value("fluid", regular, Quantity.OVERFLOW_TIME_MEAN)
                                - 1)
                        < 1e-4);
    }

    private static Predicate<QueueModel> vanishes(ToDoubleFunction<QueueModel> term) {
        return queue -> growth(queue, term) < 0.1;
    }

    /** The factor by which λ times a term grows, as λ grows a thousandfold. */
    private static double growth(QueueModel queue, ToDoubleFunction<QueueModel> term) {
        return 1000 * term.applyAsDouble(queue.withRho(1000 * queue.rho())) / term.applyAsDouble(queue);
    }
}
