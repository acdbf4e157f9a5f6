package io.queuecheck.analytic.internal;

import io.queuecheck.model.CorrelatedArrivals;
import io.queuecheck.model.Feature;
import io.queuecheck.model.Method;
import io.queuecheck.model.MethodInfo;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.QueueSystem;
import io.queuecheck.model.Solution;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** An {@link AnalyticMethod} whose solver takes correlated arrivals as well as independent ones. */
public record CorrelatedMethod(MethodInfo info, List<Assumption> assumptions, Function<QueueSystem, Solution> solver)
        implements Method {
    @Override
    public Set<Class<? extends Feature>> features() {
        return Set.of(CorrelatedArrivals.class);
    }

    @Override
    public Solution prepare(QueueModel queue) {
        return prepareSystem(QueueSystem.of(queue));
    }

    @Override
    public Solution prepareSystem(QueueSystem system) {
        return new AnalyticMethod(info, assumptions, queue -> solver.apply(system)).prepare(system.queue());
    }
}
