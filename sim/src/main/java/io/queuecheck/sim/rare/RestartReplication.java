package io.queuecheck.sim.rare;

import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.log1p;

import io.queuecheck.model.BatchSize;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.QueueSystem;
import io.queuecheck.sim.BeyondSimulation;
import io.queuecheck.sim.variates.Inputs;
import io.queuecheck.sim.variates.LaneChoice;
import io.queuecheck.sim.variates.Streams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One replication by RESTART splitting (Villén-Altamirano and Villén-Altamirano, 1991). A path that crosses a threshold
 * upward is copied, and each copy (a retrial) ends when it falls below that threshold. What happens with n present
 * counts with the weight of n, so the sums are unbiased wherever the thresholds are. A batch enters one customer at a
 * time, and may split on the way.
 */
final class RestartReplication {
    /** Weighted climbs to each level. */
    final double[] climbs;
    /** The same, counted without weights. */
    final long[] hits;

    double offered;
    double elapsed;
    double refused;
    double timeFull;
    /** Refusals that are the first since the base was last reached. */
    double overflows;
    /** Time between such a refusal and the return to the base. */
    double timeOverflowing;

    long simulated;

    private final QueueModel queue;
    private final SplittingThresholds thresholds;
    private final Inputs inputs;
    private final ServiceLaw law;
    private final List<Path> paths = new ArrayList<>();
    private final int capacity;
    private final boolean whole;
    private final boolean geometric;
    private final double logRatio;
    private final long budget;

    private final class Path {
        private final ServicesInProgress services = new ServicesInProgress(law, queue.servers());
        private double now;
        private int present;
        /** How many of a batch have yet to enter; for a geometric batch, 1 while it may go on. */
        private int entering;

        private boolean overflowed;
    }

    RestartReplication(QueueSystem system, SplittingThresholds thresholds, long key, long budget) {
        queue = system.queue();
        this.thresholds = thresholds;
        this.budget = budget;
        inputs = Inputs.of(queue, system.features(), key, LaneChoice.AUTOMATIC);
        law = new ServiceLaw(queue.service(), inputs, Streams.child(key, 4));
        capacity = queue.capacity();
        whole = queue.refusesWholeBatches();
        geometric =
                queue.batch() instanceof BatchSize.Geometric && !queue.batch().isSingle();
        logRatio = log1p(-1 / queue.batch().mean());
        climbs = new double[capacity + 1];
        hits = new long[capacity + 1];
        paths.add(new Path());
    }

    /** Follows the main path for so many batches, with or without splitting. The sums start afresh. */
    void advance(long batches, boolean splitting) {
        Arrays.fill(climbs, 0);
        Arrays.fill(hits, 0);
        refused = 0;
        timeFull = 0;
        overflows = 0;
        timeOverflowing = 0;
        Path main = paths.get(0);
        double ticks = -main.now;
        for (long batch = 0; batch < batches; batch++) {
            awaitArrival(main, 0);
            if (main.present == 0) {
                // Small times stay whole numbers of ticks, so ties hold however long the run.
                ticks += main.now;
                main.now = 0;
            }
            arrive(main);
            enter(main, splitting ? 0 : -1);
        }
        offered = (double) batches * queue.batch().mean();
        elapsed = (ticks + main.now) * inputs.tick();
    }

    /** Serves until the next batch comes, or fewer than {@code floor} are present, and says whether it came. */
    private boolean awaitArrival(Path path, int floor) {
        double arrival = path.now + inputs.gaps().next();
        while (path.services.earliest() <= arrival) {
            pass(path, path.services.earliest());
            path.services.endEarliest();
            if (--path.present < floor) {
                return false;
            }
            path.overflowed &= path.present > thresholds.base();
            if (path.present >= queue.servers()) {
                path.services.begin(path.now);
            }
        }
        pass(path, arrival);
        return true;
    }

    private void pass(Path path, double time) {
        if (path.overflowed || path.present == capacity) {
            double span = (time - path.now) * thresholds.weights()[path.present] * inputs.tick();
            timeOverflowing += path.overflowed ? span : 0;
            timeFull += path.present == capacity ? span : 0;
        }
        path.now = time;
    }

    private void arrive(Path path) {
        path.entering = geometric ? 1 : inputs.sizes().next();
        if (!whole) {
            return;
        }
        // A batch too large to fit may be as rare as the loss itself, so its refusals count with their chance.
        int room = capacity - path.present;
        double chance = queue.batch().atLeast(room + 1);
        count(path, chance, queue.batch().excess(room) + room * chance);
        if (geometric ? law.uniform() < chance : path.entering > room) {
            path.entering = 0;
            path.overflowed = path.present > thresholds.base();
            simulated++;
        }
    }

    private void count(Path path, double chance, double customers) {
        double weight = thresholds.weights()[path.present];
        refused += weight * customers;
        overflows += path.overflowed ? 0 : weight * chance;
    }

    /** Places the batch. {@code depth} is the path's place in the stack of copies, or −1 not to split. */
    private void enter(Path path, int depth) {
        while (path.entering > 0) {
            if (++simulated > budget) {
                throw new BeyondSimulation("splitting did not finish a replication within max_customers");
            }
            if (path.present == capacity) {
                count(path, 1, geometric ? queue.batch().mean() : path.entering);
                path.overflowed = true;
                path.entering = 0;
                return;
            }
            climbs[path.present + 1] += thresholds.weights()[path.present];
            hits[++path.present]++;
            if (path.present <= queue.servers()) {
                path.services.begin(path.now);
            }
            for (int copy = depth < 0 ? 1 : thresholds.copies()[path.present]; copy > 1; copy--) {
                retry(path, depth + 1);
            }
            decideOnNext(path);
        }
    }

    private void decideOnNext(Path path) {
        if (!geometric) {
            path.entering--;
            return;
        }
        double ends = 1 / queue.batch().mean();
        if (whole) {
            ends /= -expm1(logRatio * (capacity - path.present + 1));
        }
        path.entering = law.uniform() < ends || (whole && path.present == capacity) ? 0 : 1;
    }

    private void retry(Path original, int depth) {
        if (depth == paths.size()) {
            paths.add(new Path());
        }
        Path copy = paths.get(depth);
        copy.now = original.now;
        copy.present = original.present;
        copy.entering = original.entering;
        copy.overflowed = original.overflowed;
        simulated += copy.services.redraw(original.services, original.now);
        int floor = copy.present;
        int phase = inputs.gaps().phase();
        decideOnNext(copy);
        enter(copy, depth);
        while (awaitArrival(copy, floor)) {
            arrive(copy);
            enter(copy, depth);
        }
        // The original goes on from the phase of the arrivals in which it was copied.
        inputs.gaps().resume(phase);
    }
}
