package io.queuecheck.analytic.ohsone;

import static io.queuecheck.analytic.Closeness.assertClose;
import static io.queuecheck.analytic.Closeness.law;

import io.queuecheck.analytic.AnalyticMethods;
import io.queuecheck.model.BatchSize;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.Solution;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

/** The closed sums in Ohsone's formulas. */
class OhsoneTest {

    @Property(tries = 30, seed = "1")
    void ohsonesClosedTailsEqualTheDirectSum(
            @ForAll @IntRange(max = 2) int batch,
            @ForAll @IntRange(min = 1, max = 12) int servers,
            @ForAll @DoubleRange(min = 0.1, max = 0.9) double rho,
            @ForAll boolean modified) {
        BatchSize size = List.of(
                        new BatchSize.Fixed(5),
                        new BatchSize.Geometric(3),
                        new BatchSize.Table(List.of(0.5, 0.2, 0.0, 0.3)))
                .get(batch);
        Solution solution = AnalyticMethods.named(modified ? "ohsone-mda" : "ohsone-da")
                .solve(QueueModel.of(law(1), law(2))
                        .withBatch(size)
                        .withServers(servers)
                        .withRho(rho));
        double waiting = IntStream.range(servers, 4000)
                .mapToDouble(n -> (n - servers)
                        * solution.answer(Measure.probabilityOf(n)).value())
                .sum();
        assertClose(solution.answer(Measure.of(Quantity.MEAN_IN_QUEUE)).value(), waiting, 1e-10);
    }
}
