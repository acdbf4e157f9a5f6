package io.queuecheck.sim.internal.replay;

/**
 * The departures of a replay in order of time. Each admitted customer takes the server that was free first, so a pass
 * of its own yields them sorted, without storing the line.
 */
final class Departures {
    private final Pass pass;
    private int position;
    private boolean ended;

    Departures(Pass pass) {
        this.pass = pass;
        // Each server is first free at time 0, which is no departure.
        for (int i = 0; i < pass.serverCount; i++) {
            next();
        }
    }

    /** The next departure. After the last, a time later than any. */
    long next() {
        while (!ended) {
            while (position < pass.count) {
                if (pass.waits[position++] != Pass.REFUSED) {
                    return pass.freed[position - 1];
                }
            }
            ended = !pass.advance();
            position = 0;
        }
        return pass.drain();
    }
}
