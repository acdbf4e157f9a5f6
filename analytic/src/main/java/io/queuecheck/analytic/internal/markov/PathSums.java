package io.queuecheck.analytic.internal.markov;

import io.queuecheck.analytic.internal.BeyondLimit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Factors (I − W)⁻¹ for sparse moves W that have cycles, so that it can be applied as if they all led forward. States
 * are eliminated as by Grassmann, Taksar and Heyman (1985), without subtraction.
 */
public final class PathSums {
    private static final double MAX_MOVES = 2e7;

    private final List<Map<Integer, Double>> rows = new ArrayList<>();
    private final List<Set<Integer>> sources = new ArrayList<>();
    private final double[] exits;
    private final SparseTransitions steps = new SparseTransitions();

    /** The steps of the back substitution, the last first. */
    private final SparseTransitions back = new SparseTransitions();

    private PathSums(SparseTransitions moves, double[] exits) {
        this.exits = exits.clone();
        for (int state = 0; state < exits.length; state++) {
            rows.add(new TreeMap<>());
            sources.add(new TreeSet<>());
        }
        moves.forEach(this::add);
    }

    /**
     * Steps for which {@code carry(flow, flow)} and {@code gather(rows, rows)} sum over every path of the moves.
     *
     * @param exits for each state, what its moves lack to sum to 1
     * @param order the states, in an order in which few moves lead backward
     */
    public static SparseTransitions of(SparseTransitions moves, double[] exits, int[] order) {
        PathSums sums = new PathSums(moves, exits);
        Arrays.stream(order).forEach(sums::eliminate);
        sums.back.forEachReversed(sums.steps::add);
        return sums.steps;
    }

    private void add(int from, int to, double chance) {
        rows.get(from).merge(to, chance, Double::sum);
        sources.get(to).add(from);
    }

    private void eliminate(int state) {
        Map<Integer, Double> row = rows.get(state);
        double loop = Objects.requireNonNullElse(row.remove(state), 0.0);
        sources.get(state).remove(state);
        double leaving = exits[state]
                + row.values().stream().mapToDouble(chance -> chance).sum();
        steps.add(state, state, loop / leaving);
        row.forEach((to, chance) -> {
            steps.add(state, to, chance);
            sources.get(to).remove(state);
        });
        for (int from : sources.get(state)) {
            double visits = Objects.requireNonNull(rows.get(from).remove(state)) / leaving;
            back.add(from, state, visits);
            exits[from] += visits * exits[state];
            row.forEach((to, chance) -> add(from, to, visits * chance));
        }
        BeyondLimit.check(steps.count() + back.count(), MAX_MOVES, "moves in one level");
        row.clear();
    }
}
