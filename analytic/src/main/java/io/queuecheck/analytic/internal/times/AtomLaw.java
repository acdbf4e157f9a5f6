package io.queuecheck.analytic.internal.times;

import io.queuecheck.analytic.numerics.Quadrature;
import io.queuecheck.model.Distribution;
import io.queuecheck.model.Empirical;
import io.queuecheck.model.internal.Lattice;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/** A constant time, or measured ones. Times that differ by rounding alone count as equal. */
final class AtomLaw implements TimeLaw {
    private final int size;
    private final IntToDoubleFunction time;

    AtomLaw(Distribution law) {
        size = law instanceof Empirical data ? data.size() : 1;
        time = law instanceof Empirical data ? data::time : rank -> law.mean();
    }

    /** The number of times up to x. */
    private int count(double x) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (time.applyAsDouble(middle) <= x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    @Override
    public double atMost(double x) {
        return (double) count(x * (1 + Lattice.ROUNDING)) / size;
    }

    @Override
    public double beyond(double x) {
        return (double) (size - count(x * (1 + Lattice.ROUNDING))) / size;
    }

    @Override
    public double exceededWith(double chance) {
        return time.applyAsDouble((int) Math.max(0, size - 1 - Math.floor(chance * size * (1 + 1e-12) + 1e-15 * size)));
    }

    @Override
    public void points(double from, double to, Quadrature.NodeSink sink) {
        int end = count(to * (1 + Lattice.ROUNDING));
        for (int rank = count(from * (1 + Lattice.ROUNDING)); rank < end; ) {
            double atom = time.applyAsDouble(rank);
            int next = rank + 1 == end || time.applyAsDouble(rank + 1) > atom ? rank + 1 : count(atom);
            sink.accept(atom, (double) (next - rank) / size);
            rank = next;
        }
    }

    @Override
    public double[] edges() {
        DoubleStream.Builder atoms = DoubleStream.builder();
        points(-1, Double.POSITIVE_INFINITY, (atom, weight) -> atoms.add(atom));
        return atoms.build().toArray();
    }
}
