package io.queuecheck.analytic.birthdeath;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.log;

import io.queuecheck.analytic.internal.BeyondLimit;
import io.queuecheck.analytic.internal.SteadyState;
import io.queuecheck.analytic.internal.WaitLaw;
import io.queuecheck.analytic.numerics.IncompleteGamma;
import io.queuecheck.analytic.numerics.Wide;
import io.queuecheck.model.QueueModel;
import java.util.function.DoubleBinaryOperator;

/** The wait in M/M/m/N. Whoever finds m + j present waits for j + 1 departures at the rate mμ. */
record ErlangWaits(SteadyState steady) implements WaitLaw {
    private static final double MAX_PLACES = 1e6;

    @Override
    public double atMost(double time) {
        Wide idle = Wide.ZERO;
        for (int n = 0; n < steady.queue().servers(); n++) {
            idle = idle.plus(steady.probability().apply(n));
        }
        double waited = steady.queue().isBounded()
                ? mixture(time, IncompleteGamma::logLower)
                : delayed() * -expm1(-decay() * time);
        return found(idle) + waited;
    }

    @Override
    public double beyond(double time) {
        return steady.queue().isBounded() ? mixture(time, IncompleteGamma::logUpper) : delayed() * exp(-decay() * time);
    }

    private double delayed() {
        return steady.arrivals().delayed().over(steady.arrivals().admitted()).toDouble();
    }

    private double decay() {
        QueueModel queue = steady.queue();
        return queue.servers() * queue.mu() * (1 - queue.rho());
    }

    private double found(Wide shareOfTime) {
        return shareOfTime
                .times(steady.queue().lambda())
                .over(steady.arrivals().admitted())
                .toDouble();
    }

    private double mixture(double time, DoubleBinaryOperator logChance) {
        QueueModel queue = steady.queue();
        double places = queue.capacity() - queue.servers();
        if (queue.rho() < 1) {
            // The places beyond hold less than 1e-40 of those who wait.
            places = Math.min(places, Math.ceil(-93 / log(queue.rho())));
        }
        BeyondLimit.check(places, MAX_PLACES, "waiting places");
        double logDepartures = log(queue.servers() * queue.mu() * time);
        double sum = 0;
        for (int j = 0; j < places; j++) {
            double chance = found(steady.probability().apply(queue.servers() + j));
            sum += chance == 0 ? 0 : chance * exp(logChance.applyAsDouble(j + 1.0, logDepartures));
        }
        return sum;
    }
}
