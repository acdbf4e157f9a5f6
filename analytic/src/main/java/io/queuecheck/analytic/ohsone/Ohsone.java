package io.queuecheck.analytic.ohsone;

import static java.lang.StrictMath.expm1;

import io.queuecheck.analytic.internal.AnalyticMethod;
import io.queuecheck.analytic.internal.Assumption;
import io.queuecheck.analytic.internal.BeyondLimit;
import io.queuecheck.analytic.internal.SteadyState;
import io.queuecheck.analytic.internal.SteadyState.Arrivals;
import io.queuecheck.analytic.numerics.Phi;
import io.queuecheck.analytic.numerics.Wide;
import io.queuecheck.model.BatchSize;
import io.queuecheck.model.Kind;
import io.queuecheck.model.Method;
import io.queuecheck.model.MethodInfo;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The approximations DA (section 3) and MDA (section 4) of Ohsone (1984). The density q is carried up from level to
 * level. Above the number of servers the step is the same at every level, so the tail is summed in closed form and the
 * cost does not grow with the load.
 */
public final class Ohsone {
    private static final double MAX_LEVELS = 2e6;

    private final QueueModel queue;
    private final boolean modified;
    private final double[] tails;
    private final List<Wide> masses = new ArrayList<>(List.of(Wide.ONE));
    private Wide density = Wide.ZERO;

    private Ohsone(QueueModel queue, boolean modified) {
        this.queue = queue;
        this.modified = modified;
        BatchSize batch = queue.batch();
        tails = new double[batch instanceof BatchSize.Table ? batch.largest() + 2 : 0];
        for (int size = tails.length - 2; size >= 0; size--) {
            tails[size] = tails[size + 1] + batch.probability(size);
        }
    }

    /** The methods {@code ohsone-da} and {@code ohsone-mda}. */
    public static List<Method> methods() {
        return List.of(method("da", 3, false), method("mda", 4, true));
    }

    private static Method method(String name, int section, boolean modified) {
        Set<Quantity> quantities = EnumSet.of(
                Quantity.P_EMPTY,
                Quantity.P,
                Quantity.MEAN_IN_SYSTEM,
                Quantity.MEAN_IN_QUEUE,
                Quantity.UTILIZATION,
                Quantity.MEAN_WAIT,
                Quantity.MEAN_SOJOURN);
        return new AnalyticMethod(
                new MethodInfo(
                        "ohsone-" + name,
                        Kind.APPROXIMATION,
                        "Ohsone (1984), section " + section,
                        "GI^X/G/m",
                        quantities),
                List.of(Assumption.UNBOUNDED, Assumption.FINITE_VARIANCES, Assumption.RANDOMNESS),
                queue -> new Ohsone(queue, modified).steadyState());
    }

    /** A linear form in the density at the foot of a level k and the batch tails ḡ(k) and ḡ(k+1). */
    private record Form(Wide ofDensity, Wide ofTail, Wide ofNextTail) {
        Wide at(Wide density, double tail, double nextTail) {
            return ofDensity.times(density).plus(ofTail.times(tail)).plus(ofNextTail.times(nextTail));
        }
    }

    /** How one level is crossed: the density at its top, and its mass. {@code theta} is 2b/a. */
    private record Level(double theta, Form top, Form mass) {}

    /** Equations 2.1, 2.2, 3.8 and 3.10, or their counterparts of section 4. */
    private Level level(int k) {
        int busy = Math.min(k, queue.servers());
        BatchSize batch = queue.batch();
        double b = queue.mu()
                * (busy == queue.servers() ? busy * (queue.rho() - 1) : queue.servers() * queue.rho() - busy);
        double a = queue.lambda() * (queue.arrival().scv() * batch.mean() * batch.mean() + batch.variance())
                + busy * queue.mu() * queue.service().scv();
        double theta = 2 * b / a;
        double source = 4 * queue.lambda() / (1 + queue.arrival().scv()) / a;
        double h = modified ? 0.5 : 1;
        Wide growth = Wide.exp(theta * h);
        Wide span = Phi.of(1, theta * h).times(h);
        Wide inflow = span.times(source);
        Wide inflowMass = Phi.of(2, theta * h).times(h * h * source);
        if (!modified) {
            return new Level(theta, new Form(growth, inflow, Wide.ZERO), new Form(span, inflowMass, Wide.ZERO));
        }
        return new Level(
                theta,
                new Form(growth.times(growth), growth.times(inflow), inflow),
                new Form(span.times(growth.plus(1)), inflowMass.plus(span.times(inflow)), inflowMass));
    }

    private double tail(int size) {
        return size < tails.length ? tails[size] : queue.batch().atLeast(size);
    }

    private Wide mass(int n) {
        BeyondLimit.check(n, MAX_LEVELS, "levels");
        for (int k = masses.size(); k <= n; k++) {
            Level level = level(k);
            masses.add(level.mass.at(density, tail(k), tail(k + 1)));
            density = level.top.at(density, tail(k), tail(k + 1));
        }
        return masses.get(n);
    }

    /** Equations 3.9, 3.11 and 3.12, as sums of positive terms. */
    private SteadyState steadyState() {
        int m = queue.servers();
        Wide head = Wide.ZERO;
        Wide busy = Wide.ZERO;
        for (int k = 0; k <= m; k++) {
            head = head.plus(mass(k));
            busy = busy.plus(mass(k).times(k));
        }
        BatchSize batch = queue.batch();
        Level level = level(m);
        double leak = -expm1(level.theta);
        // Sums over k > m, plain and weighted by k − m, of the density at the foot of level k.
        Wide feet = density.plus(level.top.at(Wide.ZERO, batch.excess(m), batch.excess(m + 1)))
                .over(leak);
        Wide weightedFeet = feet.plus(level.top.at(Wide.ZERO, weightedTails(m), weightedTails(m + 1)))
                .over(leak);
        Wide above = level.mass.at(feet, batch.excess(m), batch.excess(m + 1));
        Wide inQueue = level.mass.at(weightedFeet, weightedTails(m), weightedTails(m + 1));
        Wide total = head.plus(above);
        return new SteadyState(
                queue,
                n -> mass(n).over(total),
                busy.plus(above.times(m)).over(total),
                inQueue.over(total),
                Arrivals.allAdmitted(queue, above.plus(mass(m)).over(total)));
    }

    /** The sum over k &gt; level of (k − level)·ḡ(k). */
    private double weightedTails(int level) {
        BatchSize batch = queue.batch();
        if (batch instanceof BatchSize.Geometric) {
            return batch.mean() * batch.excess(level);
        }
        double sum = 0;
        for (int k = batch.largest(); k > level; k--) {
            sum += (k - level) * tail(k);
        }
        return sum;
    }
}
