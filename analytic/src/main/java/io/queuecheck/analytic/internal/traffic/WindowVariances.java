package io.queuecheck.analytic.internal.traffic;

import static java.lang.StrictMath.log;
import static java.lang.StrictMath.pow;

import io.queuecheck.model.Traffic;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The variance-time curves of a log: the variance of the number of arrivals, and of the work that they bring, in a
 * window that slides over the whole log. Each length of window takes one pass, and is remembered.
 */
public final class WindowVariances {
    /** The lengths of window lie on a geometric grid with so many steps to a doubling. Step 0 is the mean gap. */
    public static final int STEPS_IN_AN_OCTAVE = 8;

    /** A longer window than this share of the log has too few positions to give a variance. */
    private static final double LONGEST_SHARE = 0.25;

    private static final Map<Traffic, Map<Integer, Window>> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    private final Traffic traffic;
    private final Map<Integer, Window> windows;

    /**
     * The variances in windows of one length.
     *
     * @param gaps the length, in mean gaps, which is also the mean number of arrivals
     * @param arrivals the variance of the number of arrivals
     * @param work the variance of their work, in squared mean service times; as {@code arrivals} if none was logged
     */
    public record Window(double gaps, double arrivals, double work) {
        /** The variance of the work, where service times that were not logged are independent with the given scv. */
        public double work(Traffic traffic, double serviceScv) {
            return traffic.hasServices() ? work : arrivals + gaps * serviceScv;
        }
    }

    /** The curves of the traffic. */
    public WindowVariances(Traffic traffic) {
        this.traffic = traffic;
        windows = KNOWN.computeIfAbsent(traffic, any -> new ConcurrentHashMap<>());
    }

    /** The last step of the grid whose window is no longer than so many mean gaps. */
    public static int step(double gaps) {
        return (int) Math.floor(STEPS_IN_AN_OCTAVE * log(gaps) / log(2));
    }

    /** The length of the window at a step of the grid, in mean gaps. */
    static double gaps(int step) {
        return pow(2, (double) step / STEPS_IN_AN_OCTAVE);
    }

    /** The step of the longest window that the log supports. */
    public int lastStep() {
        return step(LONGEST_SHARE * (traffic.size() - 1));
    }

    /** The variances at a step of the grid, up to {@link #lastStep()}. */
    public Window at(int step) {
        return windows.computeIfAbsent(step, any -> slide(gaps(step)));
    }

    /** The window's content changes only when a customer enters or leaves it, so the integrals are exact. */
    private Window slide(double gaps) {
        double length = gaps * traffic.meanGap();
        double last = traffic.span() - length;
        int entering = 0;
        int leaving = 0;
        double entry = -length;
        double exit = 0;
        double now = 0;
        // Counted from their expected values, so that the squares keep their digits.
        double count = -gaps;
        double work = -gaps;
        double[] sums = new double[4];
        while (now < last) {
            double next = Math.max(0, Math.min(last, Math.min(entry, exit)));
            double time = next - now;
            sums[0] += time * count;
            sums[1] += time * count * count;
            sums[2] += time * work;
            sums[3] += time * work * work;
            now = next;
            if (entry <= exit) {
                count++;
                work += size(entering++);
                entry += gap(entering);
            } else {
                count--;
                work -= size(leaving++);
                exit += gap(leaving);
            }
        }
        return new Window(
                gaps,
                Math.max(0, sums[1] / last - pow(sums[0] / last, 2)),
                Math.max(0, sums[3] / last - pow(sums[2] / last, 2)));
    }

    private double gap(int customer) {
        return customer < traffic.size() ? traffic.gap(customer) : Double.POSITIVE_INFINITY;
    }

    private double size(int customer) {
        return traffic.hasServices() && customer < traffic.size()
                ? traffic.service(customer) / traffic.meanService()
                : 1;
    }
}
