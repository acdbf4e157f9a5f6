/** The counters that an engine fills during a replication. Not part of the API. */
@NullMarked
package io.queuecheck.sim.internal.totals;

import org.jspecify.annotations.NullMarked;
