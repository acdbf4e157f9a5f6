package io.queuecheck.sim.rare;

import java.util.Arrays;

/**
 * The services in progress on one path. A copy of a path must not inherit their ends, or no amount of splitting would
 * make a long service likelier; so what is left of each can be drawn afresh, given how long it has lasted.
 */
final class ServicesInProgress {
    private final ServiceLaw law;
    private final ServiceLaw.Service[] heap;
    private int size;

    ServicesInProgress(ServiceLaw law, int servers) {
        this.law = law;
        heap = new ServiceLaw.Service[servers];
        Arrays.setAll(heap, i -> new ServiceLaw.Service());
    }

    double earliest() {
        return size == 0 ? Double.POSITIVE_INFINITY : heap[0].end;
    }

    void begin(double now) {
        ServiceLaw.Service service = heap[size];
        law.begin(service, now);
        int place = size++;
        for (; place > 0 && heap[(place - 1) / 2].end > service.end; place = (place - 1) / 2) {
            heap[place] = heap[(place - 1) / 2];
        }
        heap[place] = service;
    }

    void endEarliest() {
        ServiceLaw.Service ended = heap[0];
        heap[0] = heap[--size];
        heap[size] = ended;
        sink(0);
    }

    /** Becomes a copy of the other with fresh remainders, and returns how many services that drew. */
    int redraw(ServicesInProgress other, double now) {
        size = other.size;
        for (int i = 0; i < size; i++) {
            law.redraw(other.heap[i], heap[i], now);
        }
        for (int i = size / 2 - 1; i >= 0; i--) {
            sink(i);
        }
        return size;
    }

    private void sink(int from) {
        ServiceLaw.Service service = heap[from];
        int place = from;
        for (int child = 2 * place + 1; child < size; child = 2 * place + 1) {
            if (child + 1 < size && heap[child + 1].end < heap[child].end) {
                child++;
            }
            if (heap[child].end >= service.end) {
                break;
            }
            heap[place] = heap[child];
            place = child;
        }
        heap[place] = service;
    }
}
