package io.queuecheck.analytic.internal.elementary;

import io.queuecheck.analytic.internal.BeyondLimit;
import io.queuecheck.model.QueueModel;
import io.queuecheck.model.internal.Lattice;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/**
 * The one path of a queue without randomness, event by event, in whole ticks. Times may wrap, so only differences
 * count.
 */
final class PeriodicPath {
    private static final double MAX_EVENTS = 5e7;
    private static final double MAX_PRESENT = 4e6;

    /** Where the two times have no common step, the service is so many ticks. */
    private static final double FINE = 0x1p40;

    final QueueModel queue;
    final double tick;
    private final long gap;
    private final long service;

    /** The departures of those present, in a ring. They leave in the order in which they came. */
    private long[] departures = new long[16];

    private int head;
    private long nextArrival;
    private long events;
    int present;
    long now;

    /** The time since the start, in ticks. */
    double elapsed;

    long batches;
    long admitted;
    long refused;
    long fillings;
    LongConsumer waits = wait -> {};

    /** At time 0 so many are present, and the first gap and all services start. */
    PeriodicPath(QueueModel queue, int start) {
        this.queue = queue;
        double longer = Math.max(queue.arrival().mean(), queue.service().mean());
        double shorter = Math.min(queue.arrival().mean(), queue.service().mean());
        BeyondLimit.check(longer / shorter, 1e7, "of the shorter time in the longer");
        double step = Lattice.step(shorter, longer);
        tick = step > 0 ? step : shorter / FINE * Math.max(1, longer / shorter / 16);
        gap = Math.round(queue.arrival().mean() / tick);
        service = Math.round(queue.service().mean() / tick);
        nextArrival = gap;
        for (int i = 0; i < start; i++) {
            admit();
        }
    }

    private long departure(int position) {
        return departures[(head + position) & (departures.length - 1)];
    }

    /** The ticks until the next event. */
    long untilNext() {
        return departsNext() ? departure(0) - now : nextArrival - now;
    }

    private boolean departsNext() {
        return present > 0 && departure(0) - nextArrival <= 0;
    }

    /** Moves to the next event, and says whether it was an arrival. */
    boolean advance() {
        BeyondLimit.check((double) ++events, MAX_EVENTS, "events");
        boolean departs = departsNext();
        long step = untilNext();
        now += step;
        elapsed += (double) step;
        if (departs) {
            head++;
            present--;
            return false;
        }
        int size = queue.batch().largest();
        int entering = queue.admission().admitted(size, queue.capacity() - present);
        for (int i = 0; i < entering; i++) {
            admit();
        }
        batches++;
        admitted += entering;
        refused += size - entering;
        fillings += entering > 0 && present == queue.capacity() ? 1 : 0;
        nextArrival += gap;
        return true;
    }

    private void admit() {
        if (present == departures.length) {
            BeyondLimit.check(present, MAX_PRESENT, "customers at once");
            departures =
                    IntStream.range(0, 2 * present).mapToLong(this::departure).toArray();
            head = 0;
        }
        long start = present < queue.servers() ? now : departure(present - queue.servers());
        waits.accept(start - now);
        departures[(head + present++) & (departures.length - 1)] = start + service;
    }

    /**
     * Runs until the state just after an arrival repeats (Brent, 1980), and returns the number of gaps in the cycle; or
     * until a condition holds after an event, and returns 0.
     */
    long runUntil(BooleanSupplier stop) {
        long[] marked = {};
        int markedPresent = -1;
        for (long mark = 0; ; ) {
            boolean arrived = advance();
            if (stop.getAsBoolean()) {
                return 0;
            }
            if (arrived && present == markedPresent && hasServices(marked)) {
                return batches - mark;
            }
            if (arrived && batches >= 2 * mark) {
                mark = batches;
                markedPresent = present;
                marked = IntStream.range(0, Math.min(present, queue.servers()))
                        .mapToLong(i -> departure(i) - now)
                        .toArray();
            }
        }
    }

    private boolean hasServices(long[] left) {
        int same = 0;
        while (same < left.length && departure(same) - now == left[same]) {
            same++;
        }
        return same == left.length;
    }
}
