package io.queuecheck.sim.internal.cpu;

/** Tells the two families of vector code apart. */
public final class VectorWidth {
    private VectorWidth() {}

    /**
     * Whether vectors of so many longs lack the multiplication, minimum and maximum that AVX-512 has. Tests set the
     * property {@code queuecheck.wideLanes} to run the code for AVX-512 on any processor.
     */
    public static boolean isNarrow(int lanes) {
        return lanes < 8 && !Boolean.getBoolean("queuecheck.wideLanes");
    }
}
