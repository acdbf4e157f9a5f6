package io.queuecheck.analytic.laws;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;

import io.queuecheck.analytic.numerics.IncompleteGamma;
import io.queuecheck.analytic.numerics.Quadrature;
import org.apache.commons.numbers.complex.Complex;

/** A constant time, within which the count is Poisson. */
final class ConstantLaw extends NodeLaw {
    private final double time;

    ConstantLaw(double time) {
        this.time = time;
    }

    @Override
    double points(Complex s, double rate, int limit, Quadrature.NodeSink sink) {
        sink.accept(time, 1);
        return 0;
    }

    @Override
    public Counts counts(double rate) {
        double mean = rate * time;
        double logMean = log(mean);
        return new Counts() {
            @Override
            public double logNone() {
                return -mean;
            }

            @Override
            public double logExactly(int k) {
                return IncompleteGamma.logPoisson(k, logMean);
            }

            @Override
            public double logTail(int k) {
                return IncompleteGamma.logLower(k + 1.0, logMean);
            }

            @Override
            public double logExcess(int k) {
                double logAtK = IncompleteGamma.logPoisson(k, logMean);
                if (k <= mean) {
                    return log(mean * exp(logAtK) + (mean - k) * exp(logTail(k)));
                }
                double sum = 0;
                double term = 1;
                for (int j = 1; j * term > 1e-18 * sum; j++) {
                    term *= mean / (k + j);
                    sum += j * term;
                }
                return logAtK + log(sum);
            }
        };
    }
}
