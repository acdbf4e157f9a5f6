/** Terminating simulation, for measures that have a start. */
@NullMarked
package io.queuecheck.sim.trials;

import org.jspecify.annotations.NullMarked;
