package io.queuecheck.sim.internal.recursion;

import io.queuecheck.model.QueueModel;
import io.queuecheck.sim.Customer;
import io.queuecheck.sim.Run;
import io.queuecheck.sim.variates.Inputs;
import java.util.function.Consumer;

/** Runs the recursion customer by customer, for a trace. */
public final class CustomerTrace {
    private CustomerTrace() {}

    /** Hands out the customers of the warm-up and then those who are measured, in order of arrival. */
    public static void follow(
            QueueModel queue, Run run, Inputs inputs, Consumer<Customer> warmup, Consumer<Customer> measured) {

        ArrivalBlocks arrivalBlocks = new ArrivalBlocks(queue, inputs);
        Station station = Station.of(queue);
        double tick = inputs.tick();
        double now = 0;
        for (boolean warming : new boolean[] {true, false}) {
            arrivalBlocks.open(warming ? run.warmupBatches(queue) : run.measuredBatches(queue));
            for (int count = arrivalBlocks.next(); count > 0; count = arrivalBlocks.next()) {
                station.serve(arrivalBlocks, count);
                for (int i = 0; i < count; i++) {
                    now += (double) arrivalBlocks.gaps[i];
                    double start = now + (double) Math.max(0, station.slack[i]);
                    double end = start + (double) arrivalBlocks.services[i];
                    (warming ? warmup : measured)
                            .accept(new Customer(
                                    now * tick, station.slack[i] != Station.REFUSED, start * tick, end * tick));
                }
            }
        }
    }
}
