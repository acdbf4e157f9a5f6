package io.queuecheck.sim;

/** The queue, or what it did, is beyond a stated limit of the simulation. The message gives the reason. */
public final class BeyondSimulation extends RuntimeException {
    private static final long serialVersionUID = 1;

    /**
     * With the reason, as a phrase without a full stop.
     *
     * @param reason the limit that was met
     */
    public BeyondSimulation(String reason) {
        super(reason);
    }
}
