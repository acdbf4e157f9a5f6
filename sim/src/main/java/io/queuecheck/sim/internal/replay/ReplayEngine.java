package io.queuecheck.sim.internal.replay;

import io.queuecheck.model.Decimals;
import io.queuecheck.model.Log;
import io.queuecheck.model.Measure;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.QueueSystem;
import io.queuecheck.model.internal.Lattice;
import io.queuecheck.model.internal.Support;
import io.queuecheck.sim.Customer;
import io.queuecheck.sim.Engine;
import io.queuecheck.sim.Ratio;
import io.queuecheck.sim.Run;
import io.queuecheck.sim.Sample;
import io.queuecheck.sim.Tally;
import io.queuecheck.sim.internal.totals.Totals;
import io.queuecheck.sim.variates.Inputs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Replays a log. The station starts empty, every customer counts, and time runs from the first arrival to the last
 * departure. So of a {@link Run} only the seed and index matter, and those only where service times are drawn.
 *
 * @param system a system with a {@link Log}
 */
public record ReplayEngine(QueueSystem system) implements Engine {
    /** A double times a factor is still rounded to the right whole number below this. */
    private static final double MAX_EXACT_TICKS = 0x1p50;

    private static final double MAX_TOTAL_TICKS = 0x1p60;

    /** The sums of a replay, with the quantiles that were found exactly. */
    private record Outcome(Tally tally, Map<Measure, Double> quantiles) implements Sample {
        @Override
        public Ratio ratio(Measure measure) {
            Double quantile = quantiles.get(measure);
            return quantile == null ? tally.ratio(measure) : new Ratio(quantile, 1);
        }

        @Override
        public long simulated() {
            return tally.simulated();
        }

        @Override
        public int mostPresent() {
            return tally.mostPresent();
        }
    }

    private Log log() {
        return system.feature(Log.class).orElseThrow();
    }

    /**
     * The usual tick, or the step of the log's own times where that is finer and fits, so that their ties are exact.
     */
    private double tick() {
        QueueModel queue = system.queue();
        double usual = Inputs.tick(queue);
        Support gaps = Support.of(queue.arrival());
        Support services = Support.of(queue.service());
        double finer = Math.min(gaps.step(), services.step());
        double step = finer > 0 ? Lattice.step(finer, Math.max(gaps.step(), services.step())) : 0;
        double total = log().traffic().size()
                * (queue.arrival().mean() + queue.service().mean());
        boolean fits = services.max() < MAX_EXACT_TICKS * step && total < MAX_TOTAL_TICKS * step;
        return fits && step < usual ? step : usual;
    }

    @Override
    public Sample replicate(QueueModel queue, List<Measure> measures, Run run) {
        double tick = tick();
        Supplier<Pass> passes = () -> new Pass(system, log(), tick, run.key(queue));
        boolean random = log().drawsServices(queue);
        Map<Boolean, List<Measure>> bySelection = measures.stream()
                .collect(Collectors.partitioningBy(
                        each -> !random && each.quantity().isQuantile()));
        Totals totals = new Totals(bySelection.getOrDefault(false, List.of()), tick);
        long end = sum(passes.get(), totals);
        if (Totals.needsOccupancy(measures.stream().map(Measure::quantity).collect(Collectors.toSet()))) {
            addOccupancy(passes, queue.capacity(), totals);
        }
        Map<Measure, Double> quantiles = new HashMap<>();
        for (Measure measure : bySelection.getOrDefault(true, List.of())) {
            long rank = (long) Math.ceil(Decimals.tidy(measure.fraction() * (double) totals.admitted));
            quantiles.put(
                    measure,
                    Decimals.tidy(tick
                            * (double)
                                    WaitSelection.of(passes, measure.quantity().isSojournDistribution(), rank, end)));
        }
        Tally tally = new Tally(queue, totals);
        return random ? tally : new Outcome(tally, quantiles);
    }

    /** Returns the time at which the replay ends. */
    private static long sum(Pass pass, Totals totals) {
        long end = 0;
        while (pass.advance()) {
            addBlock(pass, totals);
            end = pass.arrivals[pass.count - 1];
            for (int i = 0; totals.wantsDelays() && i < pass.count; i++) {
                if (pass.waits[i] != Pass.REFUSED) {
                    totals.addDelay((double) pass.waits[i], (double) pass.services[i]);
                }
            }
        }
        for (int i = 0; i < pass.serverCount; i++) {
            end = Math.max(end, pass.drain());
        }
        totals.simulated = totals.offered;
        totals.begun = totals.admitted;
        totals.elapsed = (double) end;
        return end;
    }

    /** Without branches, since whether a customer waits cannot be predicted. */
    private static void addBlock(Pass pass, Totals totals) {
        long refused = 0;
        long delayed = 0;
        long serving = 0;
        double waiting = 0;
        for (int i = 0; i < pass.count; i++) {
            long lost = pass.waits[i] >> 63;
            long wait = pass.waits[i] & ~lost;
            refused -= lost;
            delayed += -wait >>> 63;
            serving += pass.services[i] & ~lost;
            waiting += (double) wait;
        }
        totals.offered += pass.count;
        totals.admitted += pass.count - refused;
        totals.delayed += delayed;
        totals.serving += (double) serving;
        totals.waiting += waiting;
    }

    private static void addOccupancy(Supplier<Pass> passes, int capacity, Totals totals) {
        Totals spans = new Totals(List.of(), totals.tick);
        Departures departures = new Departures(passes.get());
        long departure = departures.next();
        long now = 0;
        int present = 0;
        for (Pass pass = passes.get(); pass.advance(); ) {
            for (int i = 0; i < pass.count; i++) {
                for (; present > 0 && departure <= pass.arrivals[i]; departure = departures.next()) {
                    spans.addSpan((double) (departure - now), 0, present--);
                    now = departure;
                }
                spans.addSpan((double) (pass.arrivals[i] - now), 0, present);
                now = pass.arrivals[i];
                if (pass.waits[i] != Pass.REFUSED && ++present == capacity) {
                    totals.fillings++;
                }
            }
        }
        for (; present > 0; departure = departures.next()) {
            spans.addSpan((double) (departure - now), 0, present--);
            now = departure;
        }
        totals.occupancy = spans.occupancy;
    }

    @Override
    public void trace(QueueModel queue, Run run, Consumer<Customer> warmup, Consumer<Customer> measured) {
        double tick = tick();
        for (Pass pass = new Pass(system, log(), tick, run.key(queue)); pass.advance(); ) {
            for (int i = 0; i < pass.count; i++) {
                boolean admitted = pass.waits[i] != Pass.REFUSED;
                long start = pass.arrivals[i] + (admitted ? pass.waits[i] : 0);
                long end = start + (admitted ? pass.services[i] : 0);
                measured.accept(new Customer(
                        tick * (double) pass.arrivals[i], admitted, tick * (double) start, tick * (double) end));
            }
        }
    }
}
