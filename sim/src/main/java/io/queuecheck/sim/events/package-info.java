/** The event-list engine, which checks the kernel. No other package uses SSJ. */
@NullMarked
package io.queuecheck.sim.events;

import org.jspecify.annotations.NullMarked;
