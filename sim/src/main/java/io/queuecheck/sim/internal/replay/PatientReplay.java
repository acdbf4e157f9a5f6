package io.queuecheck.sim.internal.replay;

import io.queuecheck.sim.Customer;
import io.queuecheck.sim.internal.totals.Totals;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

/** The replay in which everyone who is admitted is served. */
record PatientReplay(Supplier<Pass> passes, int capacity, double tick) implements Replay {
    @Override
    public void sum(Totals totals, boolean withOccupancy) {
        sum(passes.get(), totals);
        if (withOccupancy) {
            addOccupancy(passes, capacity, totals);
        }
    }

    private static void sum(Pass pass, Totals totals) {
        long end = 0;
        while (pass.advance()) {
            addBlock(pass, totals);
            end = pass.arrivals[pass.count - 1];
            for (int i = 0; totals.wantsDelays() && i < pass.count; i++) {
                if (pass.waits[i] != Pass.REFUSED) {
                    totals.addDelay((double) pass.waits[i], (double) pass.services[i]);
                }
            }
        }
        for (int i = 0; i < pass.serverCount; i++) {
            end = Math.max(end, pass.drain());
        }
        totals.simulated = totals.offered;
        totals.begun = totals.admitted;
        totals.elapsed = (double) end;
    }

    /** Without branches, since whether a customer waits cannot be predicted. */
    private static void addBlock(Pass pass, Totals totals) {
        long refused = 0;
        long delayed = 0;
        long serving = 0;
        double waiting = 0;
        for (int i = 0; i < pass.count; i++) {
            long lost = pass.waits[i] >> 63;
            long wait = pass.waits[i] & ~lost;
            refused -= lost;
            delayed += -wait >>> 63;
            serving += pass.services[i] & ~lost;
            waiting += (double) wait;
        }
        totals.offered += pass.count;
        totals.admitted += pass.count - refused;
        totals.delayed += delayed;
        totals.serving += (double) serving;
        totals.waiting += waiting;
    }

    private static void addOccupancy(Supplier<Pass> passes, int capacity, Totals totals) {
        Totals spans = new Totals(List.of(), totals.tick);
        Departures departures = new Departures(passes.get());
        long departure = departures.next();
        long now = 0;
        int present = 0;
        for (Pass pass = passes.get(); pass.advance(); ) {
            for (int i = 0; i < pass.count; i++) {
                for (; present > 0 && departure <= pass.arrivals[i]; departure = departures.next()) {
                    spans.addSpan((double) (departure - now), 0, present--);
                    now = departure;
                }
                spans.addSpan((double) (pass.arrivals[i] - now), 0, present);
                now = pass.arrivals[i];
                if (pass.waits[i] != Pass.REFUSED && ++present == capacity) {
                    totals.fillings++;
                }
            }
        }
        for (; present > 0; departure = departures.next()) {
            spans.addSpan((double) (departure - now), 0, present--);
            now = departure;
        }
        totals.occupancy = spans.occupancy;
    }

    @Override
    public void delays(boolean sojourns, LongConsumer sink) {
        for (Pass pass = passes.get(); pass.advance(); ) {
            for (int i = 0; i < pass.count; i++) {
                if (pass.waits[i] != Pass.REFUSED) {
                    sink.accept(pass.waits[i] + (sojourns ? pass.services[i] : 0));
                }
            }
        }
    }

    @Override
    public void trace(Consumer<Customer> sink) {
        for (Pass pass = passes.get(); pass.advance(); ) {
            for (int i = 0; i < pass.count; i++) {
                boolean admitted = pass.waits[i] != Pass.REFUSED;
                long start = pass.arrivals[i] + (admitted ? pass.waits[i] : 0);
                long end = start + (admitted ? pass.services[i] : 0);
                sink.accept(new Customer(
                        tick * (double) pass.arrivals[i], admitted, tick * (double) start, tick * (double) end));
            }
        }
    }
}
