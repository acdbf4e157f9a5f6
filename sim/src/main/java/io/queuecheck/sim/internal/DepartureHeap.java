package io.queuecheck.sim.internal;

import java.util.Arrays;

/** The ends of the services in progress, as a binary heap. */
public final class DepartureHeap {
    private double[] ends = new double[8];
    private int size;

    /** An empty heap. */
    public DepartureHeap() {}

    public void clear() {
        size = 0;
    }

    public double earliest() {
        return size == 0 ? Double.POSITIVE_INFINITY : ends[0];
    }

    public void add(double end) {
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, 2 * size);
        }
        int place = size++;
        for (; place > 0 && ends[(place - 1) / 2] > end; place = (place - 1) / 2) {
            ends[place] = ends[(place - 1) / 2];
        }
        ends[place] = end;
    }

    /** Moves every end earlier by the same time. */
    public void subtract(double time) {
        for (int i = 0; i < size; i++) {
            ends[i] -= time;
        }
    }

    public void removeEarliest() {
        size--;
        replaceEarliest(ends[size]);
    }

    public void replaceEarliest(double end) {
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            if (child + 1 < size && ends[child + 1] < ends[child]) {
                child++;
            }
            if (ends[child] >= end) {
                break;
            }
            ends[place] = ends[child];
            place = child;
        }
        ends[place] = end;
    }
}
