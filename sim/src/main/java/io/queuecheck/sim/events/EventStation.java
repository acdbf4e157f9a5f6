package io.queuecheck.sim.events;

import io.queuecheck.model.Measure;
import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.Customer;
import io.queuecheck.sim.internal.LineLimit;
import io.queuecheck.sim.internal.totals.Totals;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;

/**
 * The station as an SSJ event-list model, written to be read and not to be fast. It shares no logic with the kernel.
 */
final class EventStation {
    private static final double DEPARTURE_PRIORITY = 1;
    private static final double GIVING_UP_PRIORITY = 1.5;
    private static final double ARRIVAL_PRIORITY = 2;

    /**
     * The simulator's time is a double, which holds every whole number only up to 2^53. So it is set back after this.
     */
    private static final double MAX_TIME = 0x1p50;

    private final QueueModel queue;
    private final List<Measure> measures;
    private final Draws draws;
    private final Simulator simulator = new Simulator();
    private final Set<Job> line = new LinkedHashSet<>();
    private final ObjLongConsumer<Customer> trace;
    private Totals totals;
    private int present;
    private long arrivals;
    private long batchesLeft;
    private double lastEvent;

    /** The ticks by which the simulator's time has been set back. */
    private double origin;

    /**
     * Where the variates come from. Every customer has a service time, whether admitted or not.
     *
     * @param tick the length of their unit of time
     */
    record Draws(double tick, DoubleSupplier gap, IntSupplier size, DoubleSupplier service, DoubleSupplier patience) {
        /** For customers who never give up. */
        Draws(double tick, DoubleSupplier gap, IntSupplier size, DoubleSupplier service) {
            this(tick, gap, size, service, () -> Double.POSITIVE_INFINITY);
        }
    }

    private static final class Job {
        private final long number;
        private final double service;
        private double arrival;
        private @Nullable Event givingUp;

        Job(long number, double arrival, double service) {
            this.number = number;
            this.arrival = arrival;
            this.service = service;
        }
    }

    /**
     * The trace gets each customer, with the number in order of arrival, on refusal, on giving up, or at the start of
     * service.
     */
    EventStation(QueueModel queue, List<Measure> measures, Draws draws, ObjLongConsumer<Customer> trace) {
        this.queue = queue;
        this.measures = measures;
        this.draws = draws;
        this.trace = trace;
        totals = new Totals(measures, draws.tick);
        simulator.init();
    }

    /** Runs until so many more batches have arrived, and returns what happened meanwhile. */
    Totals advance(long batches) {
        totals = new Totals(measures, draws.tick);
        batchesLeft = batches;
        while (batchesLeft > 0) {
            setTimeBack();
            new Arrival().schedule(draws.gap.getAsDouble());
            simulator.start();
        }
        totals.simulated = arrivals;
        return totals;
    }

    /** Makes the present moment the simulator's time 0. No arrival is pending. */
    private void setTimeBack() {
        double now = simulator.time();
        Map<Event, Double> pending = new LinkedHashMap<>();
        simulator.getEventList().forEach(event -> pending.put(event, event.time() - now));
        pending.keySet().forEach(Event::cancel);
        simulator.init();
        pending.forEach(Event::schedule);
        line.forEach(job -> job.arrival -= now);
        origin += now;
        lastEvent = 0;
    }

    /** Serves those still present. */
    void drain() {
        if (present > 0) {
            simulator.start();
        }
    }

    private final class Arrival extends Event {
        Arrival() {
            super(simulator);
            setPriority(ARRIVAL_PRIORITY);
        }

        @Override
        public void actions() {
            passTime();
            int size = draws.size.getAsInt();
            int admitted = queue.admission().admitted(size, queue.capacity() - present);
            for (int i = 0; i < size; i++) {
                Job job = new Job(arrivals++, simulator.time(), draws.service.getAsDouble());
                if (i < admitted) {
                    admit(job);
                } else {
                    report(job, false, job.arrival, job.arrival);
                }
            }
            totals.offered += size;
            if (--batchesLeft > 0 && simulator.time() < MAX_TIME) {
                schedule(draws.gap.getAsDouble());
            } else {
                simulator.stop();
            }
        }
    }

    private final class Departure extends Event {
        Departure() {
            super(simulator);
            setPriority(DEPARTURE_PRIORITY);
        }

        @Override
        public void actions() {
            passTime();
            present--;
            if (!line.isEmpty()) {
                Job next = line.iterator().next();
                line.remove(next);
                if (next.givingUp != null) {
                    next.givingUp.cancel();
                }
                begin(next);
            }
        }
    }

    private final class GivingUp extends Event {
        private final Job job;

        GivingUp(Job job) {
            super(simulator);
            setPriority(GIVING_UP_PRIORITY);
            this.job = job;
        }

        @Override
        public void actions() {
            passTime();
            present--;
            line.remove(job);
            totals.addAbandoned(simulator.time() - job.arrival);
            totals.delayed += simulator.time() > job.arrival ? 1 : 0;
            totals.begun++;
            report(job, true, Double.POSITIVE_INFINITY, simulator.time());
        }
    }

    private void admit(Job job) {
        totals.admitted++;
        present++;
        if (present == queue.capacity()) {
            totals.fillings++;
        }
        if (present <= queue.servers()) {
            begin(job);
        } else if (line.size() < LineLimit.MAX_WAITING) {
            line.add(job);
            double patience = draws.patience.getAsDouble();
            if (Double.isFinite(patience)) {
                job.givingUp = new GivingUp(job);
                job.givingUp.schedule(patience);
            }
        } else {
            throw LineLimit.exceeded();
        }
    }

    private void begin(Job job) {
        new Departure().schedule(job.service);
        totals.addDelay(simulator.time() - job.arrival, job.service);
        totals.delayed += simulator.time() > job.arrival ? 1 : 0;
        totals.begun++;
        report(job, true, simulator.time(), simulator.time() + job.service);
    }

    private void report(Job job, boolean admitted, double start, double departure) {
        trace.accept(
                new Customer(
                        (origin + job.arrival) * draws.tick,
                        admitted,
                        (origin + start) * draws.tick,
                        (origin + departure) * draws.tick),
                job.number);
    }

    /** Unlike the kernel, which sums customers' times, this integrates the numbers present. */
    private void passTime() {
        totals.addSpan(simulator.time() - lastEvent, line.size(), present - line.size());
        lastEvent = simulator.time();
    }
}
