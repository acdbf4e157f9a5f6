package io.queuecheck.sim;

import java.io.Serializable;

/**
 * The outcome of a group of trials, all of which finished.
 *
 * @param trials how many there were
 * @param sum the sum of their outcomes, which for a probability are 0 or 1
 * @param variance the unbiased variance of the outcomes
 * @param simulated the customers that they took
 */
public record TrialGroup(long trials, double sum, double variance, long simulated) implements Serializable {}
