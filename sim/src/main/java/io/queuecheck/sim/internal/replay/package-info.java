/** Sends the customers of a log through the station. */
@NullMarked
package io.queuecheck.sim.internal.replay;

import org.jspecify.annotations.NullMarked;
