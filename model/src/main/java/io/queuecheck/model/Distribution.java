package io.queuecheck.model;

import java.io.Serializable;
import java.util.Optional;

/** The law of a positive time: between arrivals, or of a service. {@code toString} gives its scenario notation. */
public sealed interface Distribution extends Serializable
        permits Exponential,
                Deterministic,
                Erlang,
                Coxian,
                Hyperexponential,
                HyperErlang,
                GeneralPhaseType,
                Gamma,
                Lognormal,
                Weibull,
                Pareto,
                Uniform,
                TwoMoments,
                Empirical {

    /** The mean, which is always finite. */
    double mean();

    /** The squared coefficient of variation, variance / mean². Infinite where the variance is. */
    double scv();

    /**
     * The law of the same shape with another mean.
     *
     * @param mean the mean, in the queue's unit of time; from 1e-100 to 1e100
     * @throws IllegalArgumentException if a parameter is outside its range
     */
    Distribution withMean(double mean);

    /** The law as a row of exponential phases, if it is one. A {@link GeneralPhaseType} is not. */
    default Optional<PhaseType> phaseType() {
        return Optional.empty();
    }

    /** Whether the law is exponential, under whatever name: {@code erlang(k=1)} and {@code gamma(scv=1)} are. */
    default boolean isExponential() {
        return Math.abs(scv() - 1) < 1e-12
                && phaseType().filter(PhaseType::isMemoryless).isPresent();
    }

    /** The order from which moments are infinite; itself infinite if every moment exists. */
    default double tailIndex() {
        return Double.POSITIVE_INFINITY;
    }
}
