package io.queuecheck.analytic.internal.mapfit;

import io.queuecheck.analytic.fit.Independence;
import io.queuecheck.analytic.fit.PhaseFit;
import io.queuecheck.model.Admission;
import io.queuecheck.model.Answer;
import io.queuecheck.model.BatchSize;
import io.queuecheck.model.CorrelatedArrivals;
import io.queuecheck.model.Deterministic;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.Feature;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Method;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.QueueSystem;
import io.queuecheck.model.Solution;
import io.queuecheck.model.Traffic;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Arrivals that stand in for a log's.
 *
 * @param gaps the stationary law of the time between batches
 * @param batch the law of their size
 * @param process how the gaps are correlated, if they are
 */
public record ArrivalModel(Distribution gaps, BatchSize batch, Optional<CorrelatedArrivals> process) {
    private static final Method SOLVER = PhaseFit.method();

    /** Gaps between different timestamps that vary less than this are those of a clock. */
    private static final double MAX_CLOCK_SCV = 1e-3;

    private static final double MIN_MEAN_BATCH = 1.1;
    private static final int MAX_BATCH = 1000;

    static ArrivalModel of(CorrelatedArrivals process) {
        return new ArrivalModel(process.gapLaw(), BatchSize.single(), Optional.of(process));
    }

    /** Batches of independent sizes at a constant interval, if the log's timestamps are such. */
    public static Optional<ArrivalModel> regularClock(Traffic traffic) {
        double[] counts = new double[MAX_BATCH];
        SummaryStatistics gaps = new SummaryStatistics();
        int size = 0;
        for (int customer = 1; customer < traffic.size() && size < MAX_BATCH; customer++, size++) {
            if (traffic.gap(customer) > 0) {
                gaps.addValue(traffic.gap(customer));
                counts[size]++;
                size = -1;
            }
        }
        if (size == MAX_BATCH
                || gaps.getN() < Independence.MIN_VALUES
                || traffic.size() < MIN_MEAN_BATCH * (double) gaps.getN()
                || gaps.getVariance() > MAX_CLOCK_SCV * gaps.getMean() * gaps.getMean()) {
            return Optional.empty();
        }
        counts[size]++;
        int largest =
                IntStream.range(0, MAX_BATCH).filter(i -> counts[i] > 0).max().orElseThrow() + 1;
        return Optional.of(new ArrivalModel(
                new Deterministic(gaps.getMean()),
                new BatchSize.Table(Arrays.stream(counts, 0, largest)
                        .mapToObj(count -> count / (double) (gaps.getN() + 1))
                        .toList()),
                Optional.empty()));
    }

    /** The mean wait at one exponential server, in mean services; infinite if it cannot be found. */
    double meanWait(double load) {
        Answer answer = solve(QueueModel.of(new Exponential(1 / load), new Exponential(1)))
                .answer(Measure.of(Quantity.MEAN_WAIT));
        return answer instanceof Answer.NotApplicable ? Double.POSITIVE_INFINITY : answer.value();
    }

    /** A queue with these arrivals in place of its own, at the same load. A service without phases is given some. */
    Solution solve(QueueModel queue) {
        QueueModel fitted = new QueueModel(
                gaps.withMean(batch.mean() / queue.offeredRate()),
                queue.service(),
                batch,
                queue.servers(),
                queue.capacity(),
                Admission.PARTIAL);
        return SOLVER.solveSystem(
                new QueueSystem(fitted, process.<List<Feature>>map(List::of).orElse(List.of())));
    }
}
