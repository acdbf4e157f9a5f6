package io.queuecheck.analytic.embedded;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.log1p;

import io.queuecheck.model.Erlang;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/**
 * The discounted transitions of the E_k/M/1 queue from one arrival to the next, in closed form: Kimura, Ohno and Mine
 * (1979, I), Remark 6.2. They are the coefficients of the linear system of Proposition 1, which {@link Gim1Passage}
 * solves for any arrival law.
 *
 * @param arrival the law of the time between arrivals
 * @param mu the service rate
 */
public record ErlangKernel(Erlang arrival, double mu) {
    /**
     * Checks the rate.
     *
     * @throws IllegalArgumentException unless it is positive and finite
     */
    public ErlangKernel {
        if (!(mu > 0 && Double.isFinite(mu))) {
            throw new IllegalArgumentException("the service rate must be positive and finite");
        }
    }

    /**
     * Equation 6.23, α_ij(s): E[e^(−sA); the next arrival finds j], after an arrival that found i.
     *
     * @param s a real rate of discount, from 0
     * @param i the number found by an arrival, from 0
     * @param j the number found by the next, from 0
     */
    public double betweenArrivals(double s, int i, int j) {
        if (j > i + 1) {
            return 0;
        }
        // Within the discounted gap the departures are negative binomial. The printed form for j = 0 subtracts; this is
        // its tail.
        int k = arrival.k();
        double rate = k / arrival.mean();
        double departure = mu / (s + mu + rate);
        int departures = i + 1 - j;
        if (j == 0) {
            return discount(s) * RegularizedBeta.value(departure, departures, k);
        }
        return exp(-LogBeta.value(departures + 1.0, k)
                - log((double) departures + k)
                + departures * log(departure)
                + k * log(rate / (s + mu + rate)));
    }

    /**
     * Equation 6.24, π_ij(s): the same for the first arrival, where a fresh gap starts at time 0.
     *
     * @param s a real rate of discount, from 0
     * @param i the number present at time 0
     * @param j the number found by the first arrival
     */
    public double toFirstArrival(double s, int i, int j) {
        return i > 0 ? betweenArrivals(s, i - 1, j) : j == 0 ? discount(s) : 0;
    }

    private double discount(double s) {
        return exp(-arrival.k() * log1p(s * arrival.mean() / arrival.k()));
    }
}
