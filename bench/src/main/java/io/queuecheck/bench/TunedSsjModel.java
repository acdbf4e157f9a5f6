package io.queuecheck.bench;

import io.queuecheck.model.CorrelatedArrivals;
import io.queuecheck.model.Coxian;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.Gamma;
import io.queuecheck.model.Lognormal;
import io.queuecheck.model.PhaseType;
import io.queuecheck.model.QueueModel;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import umontreal.ssj.probdist.NormalDist;
import umontreal.ssj.randvar.GammaAcceptanceRejectionGen;
import umontreal.ssj.rng.LFSR113;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.DoublyLinked;
import umontreal.ssj.simevents.eventlist.SplayTree;

/**
 * The baseline: an SSJ event-list model made as fast as one can be. It has LFSR113, an Erlang as the logarithm of a
 * product, events that are reused, a primitive ring for the line, sums in place of collectors, and the event list that
 * suits its number of servers.
 */
final class TunedSsjModel {
    private static final int RING = 1 << 16;
    private static final int MAX_SERVERS_IN_A_LIST = 20;

    private final LFSR113 stream = new LFSR113();
    private final Simulator simulator = new Simulator();
    private final DoubleSupplier gap;
    private final DoubleSupplier service;
    private final double batchScale;
    private final int capacity;
    private final Departure[] idle;
    private final double[] line = new double[RING];
    private final double[] occupancy;

    /** The waits, in bins of 1/64. */
    private final long[] histogram;

    private int arrivalPhase;
    private int idleCount;
    private int head;
    private int present;
    private long left;
    private long offered;
    private long lost;
    private double last;
    private double area;
    private double waits;

    TunedSsjModel(Workload workload) {
        QueueModel queue = workload.queue();
        gap = workload.arrivals()
                .map(process -> gaps(process, queue.arrival().mean()))
                .orElseGet(() -> times(queue.arrival()));
        service = times(queue.service());
        batchScale =
                queue.batch().isSingle() ? 0 : 1 / Math.log1p(-1 / queue.batch().mean());
        capacity = queue.capacity();
        occupancy = new double[workload == Workload.DISTRIBUTION ? capacity + 1 : 0];
        histogram = new long[workload == Workload.QUANTILE ? RING : 0];
        simulator.init(queue.servers() <= MAX_SERVERS_IN_A_LIST ? new DoublyLinked() : new SplayTree());
        idle = new Departure[queue.servers()];
        Arrays.setAll(idle, i -> new Departure());
        idleCount = idle.length;
    }

    private DoubleSupplier gaps(CorrelatedArrivals process, double mean) {
        double[][] d0 = process.d0();
        double[][] d1 = process.d1();
        double stretch = mean / process.gapLaw().mean();
        return () -> {
            double time = 0;
            while (true) {
                int from = arrivalPhase;
                time += Math.log(stream.nextDouble()) / d0[from][from];
                double rest = -d0[from][from] * stream.nextDouble();
                for (int to = 0; to < d0.length; to++) {
                    rest -= d1[from][to];
                    if (rest < 0) {
                        arrivalPhase = to;
                        return stretch * time;
                    }
                }
                for (arrivalPhase = 0; arrivalPhase < d0.length - 1; arrivalPhase++) {
                    rest -= arrivalPhase == from ? 0 : d0[from][arrivalPhase];
                    if (rest < 0) {
                        break;
                    }
                }
            }
        };
    }

    private DoubleSupplier times(Distribution law) {
        if (law instanceof Lognormal lognormal) {
            double mean = lognormal.logMean();
            double deviation = lognormal.logDeviation();
            return () -> Math.exp(mean + deviation * NormalDist.inverseF01(stream.nextDouble()));
        }
        if (law instanceof Gamma gamma) {
            return new GammaAcceptanceRejectionGen(stream, gamma.shape(), gamma.shape() / gamma.mean())::nextDouble;
        }
        PhaseType phases = law.phaseType().orElseThrow();
        if (law instanceof Coxian) {
            return () -> {
                double time = -Math.log(stream.nextDouble()) / phases.rate(0);
                for (int phase = 1;
                        phase < phases.phases() && stream.nextDouble() < phases.onward(phase - 1);
                        phase++) {
                    time -= Math.log(stream.nextDouble()) / phases.rate(phase);
                }
                return time;
            };
        }
        int k = phases.phases();
        double scale = -law.mean() / k;
        return () -> {
            double product = stream.nextDouble();
            for (int i = 1; i < k; i++) {
                product *= stream.nextDouble();
            }
            return scale * Math.log(product);
        };
    }

    /** Returns the loss, the mean number and the mean wait. */
    double[] run(long customers) {
        left = customers;
        new Arrival().schedule(gap.getAsDouble());
        simulator.start();
        return new double[] {(double) lost / (double) offered, area / last, waits / (double) (offered - lost)};
    }

    private double passTime() {
        double now = simulator.time();
        area += present * (now - last);
        if (occupancy.length > 0) {
            occupancy[present] += now - last;
        }
        last = now;
        return now;
    }

    private final class Arrival extends Event {
        Arrival() {
            super(simulator);
        }

        @Override
        public void actions() {
            double now = passTime();
            int size = batchScale == 0 ? 1 : 1 + (int) (Math.log(stream.nextDouble()) * batchScale);
            offered += size;
            for (int i = 0; i < size; i++) {
                if (present == capacity) {
                    lost++;
                } else if (idleCount > 0) {
                    present++;
                    idle[--idleCount].schedule(service.getAsDouble());
                } else {
                    line[(head + present++ - idle.length) & (RING - 1)] = now;
                }
            }
            if (offered < left) {
                schedule(gap.getAsDouble());
            } else {
                simulator.stop();
            }
        }
    }

    private final class Departure extends Event {
        Departure() {
            super(simulator);
        }

        @Override
        public void actions() {
            double now = passTime();
            if (present-- > idle.length) {
                double wait = now - line[head++ & (RING - 1)];
                waits += wait;
                if (histogram.length > 0) {
                    histogram[Math.min(RING - 1, (int) (64 * wait))]++;
                }
                schedule(service.getAsDouble());
            } else {
                idle[idleCount++] = this;
            }
        }
    }
}
