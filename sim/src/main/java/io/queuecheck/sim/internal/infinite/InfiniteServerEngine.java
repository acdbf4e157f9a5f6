package io.queuecheck.sim.internal.infinite;

import io.queuecheck.model.Feature;
import io.queuecheck.model.Measure;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.internal.Support;
import io.queuecheck.sim.BeyondSimulation;
import io.queuecheck.sim.Customer;
import io.queuecheck.sim.Engine;
import io.queuecheck.sim.Run;
import io.queuecheck.sim.Sample;
import io.queuecheck.sim.Tally;
import io.queuecheck.sim.internal.DepartureHeap;
import io.queuecheck.sim.internal.LineLimit;
import io.queuecheck.sim.internal.clock.Clock;
import io.queuecheck.sim.internal.totals.Totals;
import io.queuecheck.sim.variates.Inputs;
import io.queuecheck.sim.variates.LaneChoice;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Simulates GI^X/G/∞. Nobody waits, so the state is the heap of the services in progress. */
public final class InfiniteServerEngine implements Engine {
    private static final long serialVersionUID = 1;

    @SuppressWarnings("serial") // List.copyOf is serializable
    private final List<Feature> features;

    /** The engine for queues with these features. It takes no notice of a queue's servers. */
    public InfiniteServerEngine(List<Feature> features) {
        this.features = List.copyOf(features);
    }

    @Override
    public Sample replicate(QueueModel queue, List<Measure> measures, Run run) {
        Station station = new Station(queue, features, measures, run);
        station.advance(run.warmupBatches(queue), null);
        return new Tally(queue, station.advance(run.measuredBatches(queue), null));
    }

    @Override
    public void trace(QueueModel queue, Run run, Consumer<Customer> warmup, Consumer<Customer> measured) {
        Station station = new Station(queue, features, List.of(), run);
        station.advance(run.warmupBatches(queue), warmup);
        station.advance(run.measuredBatches(queue), measured);
    }

    /** Times are whole ticks in doubles, which are exact only up to 2^53. So the clock is set back now and then. */
    private static final class Station {
        private static final double MAX_TIME = 0x1p50;

        private final Inputs inputs;
        private final List<Measure> measures;
        private final boolean gapsHaveZeros;
        private final boolean servicesHaveZeros;
        private final DepartureHeap departures = new DepartureHeap();
        private double now;
        private double origin;
        private int present;
        private long simulated;

        Station(QueueModel queue, List<Feature> features, List<Measure> measures, Run run) {
            this.measures = measures;
            inputs = Inputs.of(queue, features, run.key(queue), LaneChoice.AUTOMATIC);
            gapsHaveZeros = Support.of(queue.arrival()).hasZeros();
            servicesHaveZeros = Support.of(queue.service()).hasZeros();
        }

        Totals advance(long batches, @Nullable Consumer<Customer> trace) {
            Totals totals = new Totals(measures, inputs.tick());
            for (long batch = 0; batch < batches; batch++) {
                passUntil(now + Clock.rounded(inputs.gaps().next(), gapsHaveZeros), totals);
                int size = inputs.sizes().next();
                for (int i = 0; i < size; i++) {
                    begin(totals, trace);
                }
                totals.offered += size;
            }
            simulated += totals.offered;
            totals.simulated = simulated;
            totals.admitted = totals.offered;
            totals.begun = totals.offered;
            return totals;
        }

        private void passUntil(double time, Totals totals) {
            while (departures.earliest() <= time) {
                totals.addSpan(departures.earliest() - now, 0, present--);
                now = departures.earliest();
                departures.removeEarliest();
            }
            totals.addSpan(time - now, 0, present);
            now = time;
            if (now > MAX_TIME) {
                departures.subtract(now);
                origin += now;
                now = 0;
            }
        }

        private void begin(Totals totals, @Nullable Consumer<Customer> trace) {
            if (++present > LineLimit.MAX_WAITING) {
                throw new BeyondSimulation(
                        "over 4 million customers were in service at once, which is the most that a simulation"
                                + " follows");
            }
            double end = now + Clock.rounded(inputs.services().next(), servicesHaveZeros);
            departures.add(end);
            totals.addDelay(0, end - now);
            if (trace != null) {
                double arrival = (origin + now) * inputs.tick();
                trace.accept(new Customer(arrival, true, arrival, (origin + end) * inputs.tick()));
            }
        }
    }
}
