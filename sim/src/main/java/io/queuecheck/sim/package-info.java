/**
 * What every engine takes and gives. The engines are in the packages below. A replication is a pure function of the
 * queue and its {@link io.queuecheck.sim.Run}: it gives the same bits on any thread or vector width.
 */
@NullMarked
package io.queuecheck.sim;

import org.jspecify.annotations.NullMarked;
