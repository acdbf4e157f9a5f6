/** Queues with one general law, solved by the Markov chain at its arrivals or departures. */
@NullMarked
package io.queuecheck.analytic.internal.chains;

import org.jspecify.annotations.NullMarked;
