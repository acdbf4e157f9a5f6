package io.queuecheck.analytic.phase;

import io.queuecheck.model.Admission;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** MAP^X/PH/m/N by brute force: a state names the phase of every server, and the generator is solved as it stands. */
final class DenseChain {
    private final QueueModel queue;
    private final double[][] d0;
    private final double[][] d1;
    private final double[] alpha;
    private final double[][] t;
    private final List<State> states = new ArrayList<>();
    private final Map<State, Map<State, Double>> moves = new HashMap<>();

    /** The rates of those moves at which nobody is refused. */
    private final Map<State, Map<State, Double>> harmless = new HashMap<>();

    private final double[] stationary;

    private record State(int phase, int present, List<Integer> servers) {}

    DenseChain(QueueModel queue, double[][] d0, double[][] d1, double[] alpha, double[][] t) {
        this.queue = queue;
        this.d0 = d0;
        this.d1 = d1;
        this.alpha = alpha;
        this.t = t;
        states.add(new State(0, 0, List.of()));
        for (int i = 0; i < states.size(); i++) {
            explore(states.get(i));
        }
        DMatrixRMaj balance = CommonOps_DDRM.transpose(negated(moves), null);
        Arrays.fill(balance.data, 0, states.size(), 1);
        stationary = solve(balance, i -> i == 0 ? 1 : 0);
    }

    private void explore(State from) {
        moves.put(from, new HashMap<>());
        harmless.put(from, new HashMap<>());
        for (int phase = 0; phase < d0.length; phase++) {
            add(from, phase, from.present, from.servers, phase == from.phase ? 0 : d0[from.phase][phase], true);
            for (int size = 1; size <= queue.batch().largest(); size++) {
                int admitted = admitted(from, size);
                add(
                        from,
                        phase,
                        from.present + admitted,
                        from.servers,
                        d1[from.phase][phase] * queue.batch().probability(size),
                        admitted == size);
            }
        }
        for (int server = 0; server < from.servers.size(); server++) {
            List<Integer> others = new ArrayList<>(from.servers);
            int own = others.remove(server);
            add(
                    from,
                    from.phase,
                    from.present - 1,
                    others,
                    -Arrays.stream(t[own]).sum(),
                    true);
            for (int next = 0; next < t.length; next++) {
                add(from, from.phase, from.present, with(others, next), next == own ? 0 : t[own][next], true);
            }
        }
    }

    private int admitted(State state, int size) {
        int room = queue.capacity() - state.present;
        return size <= room ? size : queue.admission() == Admission.WHOLE ? 0 : room;
    }

    private static List<Integer> with(List<Integer> servers, int phase) {
        return Stream.concat(servers.stream(), Stream.of(phase)).sorted().toList();
    }

    private void add(State from, int phase, int present, List<Integer> servers, double rate, boolean refusesNobody) {
        if (servers.size() < Math.min(present, queue.servers())) {
            IntStream.range(0, alpha.length)
                    .forEach(first ->
                            add(from, phase, present, with(servers, first), rate * alpha[first], refusesNobody));
        } else if (rate > 1e-14) {
            State to = new State(phase, present, servers);
            if (!states.contains(to)) {
                states.add(to);
            }
            moves.get(from).merge(to, rate, Double::sum);
            harmless.get(from).merge(to, refusesNobody ? rate : 0, Double::sum);
        }
    }

    /** Minus the generator, with only the given moves off its diagonal. */
    private DMatrixRMaj negated(Map<State, Map<State, Double>> kept) {
        DMatrixRMaj matrix = new DMatrixRMaj(states.size(), states.size());
        for (int i = 0; i < states.size(); i++) {
            int row = i;
            moves.get(states.get(i)).values().forEach(rate -> matrix.add(row, row, rate));
            kept.get(states.get(i)).forEach((to, rate) -> matrix.add(row, states.indexOf(to), -rate));
        }
        return matrix;
    }

    private static double[] solve(DMatrixRMaj matrix, IntToDoubleFunction side) {
        DMatrixRMaj solution = new DMatrixRMaj(matrix.numRows, 1);
        CommonOps_DDRM.solve(
                matrix,
                new DMatrixRMaj(
                        IntStream.range(0, matrix.numRows).mapToDouble(side).toArray()),
                solution);
        return solution.data;
    }

    private double mean(ToDoubleFunction<State> value) {
        return IntStream.range(0, states.size())
                .mapToDouble(i -> stationary[i] * value.applyAsDouble(states.get(i)))
                .sum();
    }

    /** The rate of the customers that a function of the state and the batch's size counts. */
    private double rate(ToDoubleBiFunction<State, Integer> count) {
        return mean(state -> Arrays.stream(d1[state.phase]).sum()
                * IntStream.rangeClosed(1, queue.batch().largest())
                        .mapToDouble(size -> queue.batch().probability(size) * count.applyAsDouble(state, size))
                        .sum());
    }

    double value(Quantity quantity) {
        double throughput = rate(this::admitted);
        return switch (quantity) {
            case LOSS -> 1 - throughput / rate((state, size) -> size);
            case P_FULL -> mean(state -> state.present == queue.capacity() ? 1 : 0);
            case P_EMPTY -> mean(state -> state.present == 0 ? 1 : 0);
            case MEAN_IN_SYSTEM -> mean(State::present);
            case MEAN_WAIT -> mean(state -> state.present - state.servers.size()) / throughput;
            case P_WAIT ->
                rate((state, size) -> Math.max(0, admitted(state, size) - queue.servers() + state.servers.size()))
                        / throughput;
            case FULL_RATE ->
                rate((state, size) ->
                        state.present < queue.capacity() && state.present + admitted(state, size) == queue.capacity()
                                ? 1
                                : 0);
            case OVERFLOW_TIME_MEAN -> {
                double[] times = solve(negated(harmless), i -> 1);
                // From empty, with the phase as an arrival leaves it.
                yield mean(state -> IntStream.range(0, d1.length)
                                .mapToDouble(next ->
                                        d1[state.phase][next] * times[states.indexOf(new State(next, 0, List.of()))])
                                .sum())
                        / rate((state, size) -> 1);
            }
            default -> throw new IllegalArgumentException(quantity.toString());
        };
    }
}
