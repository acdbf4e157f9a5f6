package io.queuecheck.analytic.phase;

import io.queuecheck.analytic.internal.markov.DenseMatrices;
import io.queuecheck.analytic.internal.markov.SparseTransitions;

/**
 * The states with one number present, and the moves out of them. A state is an arrival phase and an occupancy. An entry
 * state is a restart of the arrivals, a batch tag and the occupancy that the entering customer finds.
 */
final class Level {
    final int states;
    final int entries;
    final int nextEntries;
    final int lowerStates;
    /** The mean length of a stay in each state. */
    final double[] stay;
    /** The chance that a stay ends with the arrival of a batch. */
    final double[] arriving;
    /** The chance that a stay ends with a departure. */
    final double[] departing;
    /** 1 for each entry state that ends the passage under study. */
    final double[] absorbing;
    /** 1 for each entry state that admits a customer. */
    final double[] admitting;

    final SparseTransitions within = new SparseTransitions();

    /** The same in a form that sums over every path through the level. They differ only where phases form cycles. */
    SparseTransitions paths = within;

    final SparseTransitions up = new SparseTransitions();
    final SparseTransitions down = new SparseTransitions();
    /** From entry states to states: the batch is placed. */
    final SparseTransitions settle = new SparseTransitions();
    /** From entry states to those of the next level: the batch goes on. */
    final SparseTransitions climb = new SparseTransitions();
    /** From entry states back to the level below: the rest of the batch is refused. */
    final SparseTransitions bounce = new SparseTransitions();

    Level(int states, int entries, int nextEntries, int lowerStates) {
        this.states = states;
        this.entries = entries;
        this.nextEntries = nextEntries;
        this.lowerStates = lowerStates;
        stay = new double[states];
        arriving = new double[states];
        departing = new double[states];
        absorbing = new double[entries];
        admitting = new double[entries];
    }

    /** Turns a flow into the states into the visits that it makes before it leaves the level, in place. */
    double[] spread(double[] flow) {
        return paths.carry(flow, flow);
    }

    /** The flow into the next level's entry states, given the flow into this level's and the visits here. */
    double[] upFlow(double[] entering, double[] visits) {
        return up.carry(visits, climb.carry(entering, new double[nextEntries]));
    }

    /** The flow into the states below. One more place at its end holds what has been absorbed. */
    double[] downFlow(double[] entering, double[] visits) {
        double[] flow = down.carry(visits, bounce.carry(entering, new double[lowerStates + 1]));
        flow[lowerStates] = visits[states] + DenseMatrices.dot(absorbing, entering);
        return flow;
    }

    /** An empty flow into the states, with the place for what has been absorbed. */
    double[] noFlow() {
        return new double[states + 1];
    }

    int moves() {
        return states + within.count() + up.count() + down.count() + settle.count() + climb.count();
    }
}
