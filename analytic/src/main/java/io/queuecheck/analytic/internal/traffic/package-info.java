/** How the traffic of a log varies at each time scale, and what follows from that. */
@NullMarked
package io.queuecheck.analytic.internal.traffic;

import org.jspecify.annotations.NullMarked;
