package io.queuecheck.sim.variates;

/** Which {@link Lanes} to use. The choice changes the speed, never a result. */
public enum LaneChoice {
    /** Plain Java. */
    PLAIN,
    /** The Vector API, which needs {@code --add-modules jdk.incubator.vector}. */
    VECTOR,
    /** The Vector API where it is there and pays. */
    AUTOMATIC;

    private static final boolean HAS_VECTORS =
            ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

    /** Whether the Vector API is asked for, or is there to be chosen. */
    public boolean allowsVectors() {
        return this == VECTOR || (this == AUTOMATIC && HAS_VECTORS);
    }

    /** Lanes for use by the calling thread. */
    public Lanes create() {
        if (!allowsVectors()) {
            return PlainLanes.ofThread();
        }
        if (this == AUTOMATIC) {
            return AdaptiveLanes.ofThread();
        }
        if (!HAS_VECTORS) {
            throw new IllegalStateException("vector lanes need --add-modules jdk.incubator.vector");
        }
        return Loaded.VECTOR_LANES;
    }

    /** Loaded on first use. Vector lanes have no state, so all threads share them. */
    private static final class Loaded {
        private static final Lanes VECTOR_LANES = load();

        private static Lanes load() {
            try {
                return new OutOfLineLanes((Lanes) Class.forName("io.queuecheck.sim.variates.VectorLanes")
                        .getDeclaredMethod("best")
                        .invoke(null));
            } catch (ReflectiveOperationException missing) {
                throw new IllegalStateException("the vector lanes were left out of this build", missing);
            }
        }
    }
}
