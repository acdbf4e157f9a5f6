package io.queuecheck.analytic.internal.markov;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.sqrt;

import io.queuecheck.analytic.internal.BeyondLimit;
import io.queuecheck.analytic.internal.WaitLaw;
import io.queuecheck.analytic.numerics.IncompleteGamma;
import io.queuecheck.model.PhaseType;
import io.queuecheck.model.QueueModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The wait, by uniformization of the chain that counts down the departures still awaited. All servers are busy
 * meanwhile, and later arrivals do not matter.
 */
public final class PhaseWaits implements WaitLaw {
    private static final double MAX_MOVES = 3e9;

    private final double[][] awaiting;
    private final SparseTransitions staying = new SparseTransitions();
    private final SparseTransitions departing = new SparseTransitions();
    private final double stepRate;
    /** After each number of steps, the chances that the wait is over and that it is not. */
    private final List<double[]> steps = new ArrayList<>();

    /**
     * The law of the wait of those who are admitted.
     *
     * @param prompt the share who do not wait
     * @param awaiting for those who await j + 1 departures, the share who find each occupancy
     */
    public PhaseWaits(QueueModel queue, double prompt, double[][] awaiting) {
        this.awaiting = awaiting;
        PhaseType service = queue.service().phaseType().orElseThrow();
        stepRate = queue.servers()
                * IntStream.range(0, service.phases())
                        .mapToDouble(service::rate)
                        .max()
                        .orElseThrow();
        int[] occupancy = PhaseOccupancies.first(queue.servers(), service.phases());
        int number = 0;
        do {
            addMoves(service, occupancy, number++);
        } while (PhaseOccupancies.advance(occupancy));
        steps.add(new double[] {
            prompt, Arrays.stream(awaiting).mapToDouble(DenseMatrices::sum).sum()
        });
    }

    private void addMoves(PhaseType service, int[] occupancy, int number) {
        double idle = 1;
        for (int j = 0; j < occupancy.length; j++) {
            double share = occupancy[j] * service.rate(j) / stepRate;
            idle -= share;
            if (share * service.onward(j) > 0) {
                staying.add(number, PhaseOccupancies.number(occupancy, j, j + 1), share * service.onward(j));
            }
            for (int next = 0; share > 0 && next < occupancy.length; next++) {
                if (service.initial(next) > 0) {
                    departing.add(
                            number,
                            PhaseOccupancies.number(occupancy, j, next),
                            share * (1 - service.onward(j)) * service.initial(next));
                }
            }
        }
        staying.add(number, number, Math.max(0, idle));
    }

    @Override
    public double atMost(double time) {
        return mixture(time, 0);
    }

    @Override
    public double beyond(double time) {
        return mixture(time, 1);
    }

    private double mixture(double time, int which) {
        double mean = stepRate * time;
        if (mean == 0) {
            return steps.get(0)[which];
        }
        double logMean = log(mean);
        // Fewer steps than this are too unlikely to matter, even beside a chance of 1e-30.
        double least = Math.max(0, Math.floor(mean - 16 * sqrt(mean)));
        while (steps.size() <= least && steps.get(steps.size() - 1)[1] >= 1e-30) {
            after(steps.size());
        }
        int first = (int) Math.min(least, steps.size() - 1.0);
        double weight = exp(IncompleteGamma.logPoisson(first, logMean));
        double sum = 0;
        for (int k = first; ; weight *= mean / ++k) {
            double[] chances = after(k);
            if (chances[1] < 1e-30) {
                return sum + chances[which] * (k == 0 ? 1 : exp(IncompleteGamma.logLower(k, logMean)));
            }

            sum += weight * chances[which];
            if (k > mean && weight * mean / (k + 1 - mean) <= 1e-15 * sum) {
                return sum;
            }
        }
    }

    private double[] after(int count) {
        BeyondLimit.check(
                (double) count * awaiting.length * (staying.count() + departing.count() + 10),
                MAX_MOVES,
                "state updates");
        while (steps.size() <= count) {
            int occupancies = awaiting[0].length;
            double over = steps.get(steps.size() - 1)[0]
                    + DenseMatrices.sum(departing.carry(awaiting[0], new double[occupancies]));
            double left = 0;
            for (int j = 0; j < awaiting.length; j++) {
                awaiting[j] = staying.carry(awaiting[j], new double[occupancies]);
                if (j + 1 < awaiting.length) {
                    departing.carry(awaiting[j + 1], awaiting[j]);
                }
                left += DenseMatrices.sum(awaiting[j]);
            }
            steps.add(new double[] {over, left});
        }
        return steps.get(count);
    }
}
