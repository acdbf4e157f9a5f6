package io.queuecheck.analytic.internal.traffic;

import static java.lang.StrictMath.log;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;

import io.queuecheck.model.CorrelatedArrivals;
import io.queuecheck.model.Decimals;
import io.queuecheck.model.Log;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.Traffic;
import io.queuecheck.model.internal.TimeText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Says in a sentence why a log's queue differs from its plain queue. It takes the time scale over which the queue
 * builds its longest lines, and compares the variance of the net input there with that of independent times.
 */
public final class Diagnosis {
    private static final int MIN_ROWS = 100;
    private static final int PARTS = 10;
    private static final double MAX_SCV = 1e6;

    /** A variance that differs by less than this factor is not worth a sentence. */
    private static final double MIN_FACTOR = 1.2;

    /** A cause is named if it gives this share of the difference. */
    private static final double MIN_SHARE = 0.25;

    /** A pause that outlasts the line does no more than a shorter one, so gaps may be cut to so many mean gaps. */
    private static final double CUT = 2;

    private final QueueModel queue;
    private final boolean stretched;
    private final boolean cut;
    private final double meanGap;
    private final double rho;
    private final List<Scale> scales;
    private final ArrivalRates rates;

    private Diagnosis(QueueModel queue, Log log, boolean cut) {
        this.queue = queue;
        this.cut = cut;
        stretched = log.stretch(queue) != 1;
        Traffic traffic = log.traffic();
        int size = traffic.size() - 1;
        double longest = cut ? CUT * traffic.meanGap() : Double.POSITIVE_INFINITY;
        IntToDoubleFunction gap = i -> Math.min(longest, traffic.gap(i + 1));
        meanGap = IntStream.range(0, size).mapToDouble(gap).sum() / size;
        rho = Math.min(1, queue.rho() * traffic.meanGap() / meanGap);
        double drawn = Math.min(MAX_SCV, queue.service().scv());
        scales = Scale.all(size, gap, i -> traffic.hasServices() ? traffic.service(i + 1) : 0).stream()
                .map(each -> traffic.hasServices()
                        ? each
                        : new Scale(each.customers(), each.blocks(), each.gaps(), drawn, 0))
                .toList();
        rates = new ArrivalRates(size, i -> traffic.gap(i + 1));
    }

    /** The explanation, as a phrase without a full stop. Times in it are on the log's own clock. */
    public static String of(QueueModel queue, Log log) {
        if (log.traffic().size() < MIN_ROWS) {
            return "so short a log cannot show whether its times are independent";
        }
        Diagnosis whole = new Diagnosis(queue, log, false);
        // A few long pauses can have so much of the variance that they hide the bursts between them.
        return whole.explain()
                .or(() -> new Diagnosis(queue, log, true).explain())
                .orElseGet(() -> "no dependence was found at the time scale that matters most here, "
                        + whole.time(whole.scales.get(whole.feltLevel()))
                        + ". A log is one sample, so a difference may be chance");
    }

    /** The same for a process, whose variance is known. */
    public static String of(CorrelatedArrivals process) {
        return "in the long run the arrivals have "
                + Decimals.text(process.dispersion() / process.gapLaw().scv(), 3)
                + " times the variance that independent gaps would give";
    }

    private Optional<String> explain() {
        int felt = feltLevel();
        // The dependence nearest to that scale, of those that are beyond chance and not much longer.
        return IntStream.rangeClosed(0, Math.min(felt + 2, scales.size() - 1))
                .boxed()
                .sorted(Comparator.comparingInt(level -> Math.abs(level - felt)))
                .map(scales::get)
                .filter(scale -> Math.abs(log(ratio(scale))) > log(MIN_FACTOR) && scale.isBeyondChance(ratio(scale)))
                .findFirst()
                .map(this::describe);
    }

    /** The variance of work in less work done, for each customer, in squared mean service times. */
    private double net(Scale scale) {
        return Math.max(0, scale.gaps() / (rho * rho) + scale.services() - 2 * scale.covariance() / rho);
    }

    private double independent() {
        return scales.get(0).gaps() / (rho * rho) + scales.get(0).services();
    }

    private double ratio(Scale scale) {
        return independent() < 1e-9 ? 1 : Math.max(1e-6, net(scale) / independent());
    }

    /** The level of the greatest likely backlog, or of the first that fills the room; at least one service time. */
    private int feltLevel() {
        int best = 0;
        double most = Double.NEGATIVE_INFINITY;
        for (int level = 0; level < scales.size() && most < queue.capacity() - queue.servers() + 1.0; level++) {
            Scale scale = scales.get(level);
            double backlog = sqrt(2.0 * scale.customers() * net(scale)) - scale.customers() * (1 / rho - 1);
            if (backlog > most || scale.customers() <= queue.rho() * queue.servers()) {
                best = level;
                most = backlog;
            }
        }
        return best;
    }

    private String time(Scale scale) {
        return TimeText.of(scale.customers() * meanGap, 2) + (stretched ? " of the log" : "");
    }

    private String describe(Scale scale) {
        double ratio = ratio(scale);
        double difference = net(scale) - independent();
        boolean rougher = difference > 0;
        List<String> causes = new ArrayList<>();
        if ((scale.gaps() - scales.get(0).gaps()) / (rho * rho) / difference > MIN_SHARE) {
            causes.add(rougher ? unevenArrivals(scale) : "arrivals keep to a rhythm");
        }
        if ((scale.services() - scales.get(0).services()) / difference > MIN_SHARE) {
            causes.add(rougher ? "long jobs arrive together" : "long and short jobs alternate");
        }
        if (-2 * scale.covariance() / rho / difference > MIN_SHARE) {
            causes.add(rougher ? "jobs are longer when arrivals are dense" : "arrivals slow down when jobs are long");
        }
        String last = causes.remove(causes.size() - 1);
        return (causes.isEmpty() ? "" : String.join(", ", causes) + ", and ") + last + ": over " + time(scale)
                + (cut ? ", long pauses aside" : "") + ", the work to do has " + Decimals.text(ratio, 2)
                + " times the variance that independent times would give";
    }

    /** A cycle or a drift is named if it accounts for a good part of the extra variance of the rate at the scale. */
    private String unevenArrivals(Scale scale) {
        double variance = (scale.gaps() - scales.get(0).gaps()) / scale.customers();
        Optional<ArrivalRates.Cycle> cycle = rates.cycle()
                .filter(found -> !cut && pow(found.amplitude(), 2) / 2 > MIN_SHARE * Math.min(1, variance));
        if (cycle.isPresent()) {
            return "the arrival rate follows " + cycle.get().name();
        }
        double[] parts = rates.inParts(PARTS);
        DoubleSummaryStatistics range = Arrays.stream(parts).summaryStatistics();
        double drift = Arrays.stream(parts)
                        .map(rate -> pow(rate / range.getAverage() - 1, 2))
                        .sum()
                / PARTS;
        return !cut && drift > variance / 2
                ? "the arrival rate drifts between " + Decimals.text(range.getMin(), 2) + " and "
                        + Decimals.text(range.getMax(), 2) + " a second"
                : "arrivals come in bursts";
    }
}
