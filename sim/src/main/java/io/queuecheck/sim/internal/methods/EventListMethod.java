package io.queuecheck.sim.internal.methods;

import io.queuecheck.model.CorrelatedArrivals;
import io.queuecheck.model.Feature;
import io.queuecheck.model.Kind;
import io.queuecheck.model.MethodInfo;
import io.queuecheck.model.Patience;
import io.queuecheck.model.Quantity;
import io.queuecheck.model.QueueSystem;
import io.queuecheck.sim.Engine;
import io.queuecheck.sim.Run;
import io.queuecheck.sim.SimulationMethod;
import io.queuecheck.sim.events.EventList;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;

/** The method {@code simulation-events}. */
final class EventListMethod implements SimulationMethod {
    private static final MethodInfo INFO = new MethodInfo(
            "simulation-events",
            Kind.SIMULATION,
            "an SSJ event-list model; not in all",
            "GI^X/G/m/N and GI^X/G/m",
            Arrays.stream(Quantity.values()).filter(Quantity::isStationary).collect(Collectors.toSet()));

    @Override
    public MethodInfo info() {
        return INFO;
    }

    @Override
    public Set<Class<? extends Feature>> features() {
        return Set.of(CorrelatedArrivals.class, Patience.class);
    }

    @Override
    public Engine engine(QueueSystem system, Run pilot, long budget) {
        return EventList.forSystem(system);
    }
}
