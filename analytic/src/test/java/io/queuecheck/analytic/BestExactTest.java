package io.queuecheck.analytic;

import static org.assertj.core.api.Assertions.assertThat;

import io.queuecheck.model.Answer;
import io.queuecheck.model.Exponential;
import io.queuecheck.model.Kind;
import io.queuecheck.model.Measure;
import io.queuecheck.model.Method;
import io.queuecheck.model.MethodInfo;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.Solution;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class BestExactTest {
    /** A solver that gives one answer to everything. */
    private record Fixed(String name, Supplier<Answer> answer) implements Method {
        @Override
        public MethodInfo info() {
            return new MethodInfo(name, Kind.EXACT, "a test", "any", Set.of(Quantity.LOSS));
        }

        @Override
        public Solution prepare(QueueModel queue) {
            return measure -> answer.get();
        }
    }

    private static int callsOfTheNextSolverAfter(double bound) {
        AtomicInteger calls = new AtomicInteger();
        new BestExact(List.of(
                        new Fixed("first", () -> new Answer.Negligible(bound, "tiny")),
                        new Fixed("next", () -> Answer.of(1e-20 * calls.incrementAndGet()))))
                .solve(QueueModel.of(new Exponential(2), new Exponential(1)).withCapacity(5))
                .answer(Measure.of(Quantity.LOSS));
        return calls.get();
    }

    @Test
    void aValueBelowTheRangeOfADoubleEndsTheSearchAndAMereBoundDoesNot() {
        assertThat(callsOfTheNextSolverAfter(Double.MIN_NORMAL)).isZero();
        assertThat(callsOfTheNextSolverAfter(1e-12)).isOne();
    }
}
