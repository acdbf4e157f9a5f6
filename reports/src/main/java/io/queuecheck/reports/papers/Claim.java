package io.queuecheck.reports.papers;

import io.queuecheck.compare.Verdict;
import io.queuecheck.model.Decimals;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.Erlang;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.QueueModel;
import io.queuecheck.reports.document.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A statement of a paper, made into a test of single queues.
 *
 * @param label where the paper makes it
 * @param statement what is tested, in our words
 * @param queues the queues on which it is tested
 * @param test whether it holds for one
 */
record Claim(String label, String statement, Grid queues, Predicate<QueueModel> test) {
    /**
     * Some queues with one server.
     *
     * @param text their description
     * @param members the queues
     */
    record Grid(String text, List<QueueModel> members) {
        /** Each of some systems, such as E2/M, with each capacity and each load. */
        static Grid of(List<String> systems, List<Integer> capacities, List<Double> loads) {
            List<QueueModel> members = new ArrayList<>();
            for (String system : systems) {
                QueueModel queue = QueueModel.of(
                        law(system.substring(0, system.indexOf('/'))), law(system.substring(system.indexOf('/') + 1)));
                capacities.forEach(capacity -> loads.forEach(
                        rho -> members.add(queue.withCapacity(capacity).withRho(rho))));
            }
            String range = Decimals.text(loads.get(0))
                    + (loads.size() > 1 ? " to " + Decimals.text(loads.get(loads.size() - 1)) : "");
            return new Grid(
                    String.join(", ", systems) + "; capacity "
                            + capacities.stream().map(Object::toString).collect(Collectors.joining(", ")) + "; rho "
                            + range,
                    members);
        }

        private static Distribution law(String name) {
            return name.equals("M") ? new Exponential(1) : new Erlang(Integer.parseInt(name.substring(1)), 1);
        }
    }

    /** The table of some claims, each with its verdict. */
    static Block.Table table(List<Claim> claims) {
        return new Block.Table(
                List.of("where", "statement", "tested on", "verdict", "cases", "first exception"),
                1,
                claims.stream().map(Claim::row).toList());
    }

    private List<Block.Cell> row() {
        int all = queues.members.size();
        List<QueueModel> exceptions =
                queues.members.stream().filter(test.negate()).toList();
        String verdict = exceptions.isEmpty() ? "holds" : exceptions.size() == all ? "fails" : "holds in part";
        return List.of(
                Block.Cell.of(label),
                Block.Cell.of(statement),
                Block.Cell.of(queues.text),
                new Block.Cell(
                        verdict,
                        exceptions.isEmpty()
                                ? Verdict.GOOD
                                : exceptions.size() == all ? Verdict.POOR : Verdict.UNDECIDED),
                Block.Cell.of((all - exceptions.size()) + " of " + all),
                Block.Cell.of(exceptions.isEmpty() ? "" : name(exceptions.get(0))));
    }

    private static String name(QueueModel queue) {
        return name(queue.arrival()) + "/" + name(queue.service()) + "/1/" + queue.capacity() + " at rho "
                + Decimals.text(queue.rho(), 6);
    }

    private static String name(Distribution law) {
        return law instanceof Erlang erlang ? "E" + erlang.k() : "M";
    }
}
