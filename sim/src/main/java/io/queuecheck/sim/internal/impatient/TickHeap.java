package io.queuecheck.sim.internal.impatient;

import io.queuecheck.sim.internal.LineLimit;
import java.util.Arrays;

/**
 * Times in ticks, as a binary heap with the earliest on top. They are compared by their difference, so the clock may
 * wrap.
 */
final class TickHeap {
    private static final int SWEEP = 32;

    private long[] times = new long[64];
    private int size;

    /** The first so many are in the order of a heap. The rest were only appended. */
    private int ordered;

    /** The size after the last {@link #removeUpTo}. */
    private int left;

    int size() {
        return size;
    }

    /** Adds a time in constant time. It is put in its place only if the order is needed. */
    void add(long time) {
        reserve(1)[size++] = time;
    }

    /** The array, with room for so many more after {@link #size}, for a loop that appends them itself. */
    long[] reserve(int more) {
        if (size + more > times.length) {
            if (size > LineLimit.MAX_WAITING) {
                throw LineLimit.exceeded();
            }
            times = Arrays.copyOf(times, 2 * (size + more));
        }
        return times;
    }

    /** Says where that loop has ended. */
    void appendedUpTo(int end) {
        size = end;
    }

    /** The earliest, if there is any. */
    long earliest() {
        for (; ordered < size; ordered++) {
            long time = times[ordered];
            int place = ordered;
            for (; place > 0 && times[(place - 1) / 2] - time > 0; place = (place - 1) / 2) {
                times[place] = times[(place - 1) / 2];
            }
            times[place] = time;
        }
        return times[0];
    }

    /** Removes and returns the earliest. */
    long poll() {
        long first = earliest();
        long last = times[--size];
        ordered = size;
        int place = 0;
        for (int child = 1; child < size; child = 2 * place + 1) {
            child += child + 1 < size ? (int) ((times[child + 1] - times[child]) >>> 63) : 0;
            if (times[child] - last >= 0) {
                break;
            }
            times[place] = times[child];
            place = child;
        }
        times[place] = last;
        return first;
    }

    /** Removes every time up to one. Where many were appended, one sweep costs less than putting them in order. */
    void removeUpTo(long now) {
        if (SWEEP * (size - left) > size) {
            sweep(now);
        } else {
            while (size > 0 && earliest() - now <= 0) {
                poll();
            }
        }
        left = size;
    }

    private void sweep(long now) {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            times[kept] = times[i];
            kept += (int) ((now - times[i]) >>> 63);
        }
        size = kept;

        ordered = 0;
    }
}
