/** The fast engine for the steady state. */
@NullMarked
package io.queuecheck.sim.kernel;

import org.jspecify.annotations.NullMarked;
