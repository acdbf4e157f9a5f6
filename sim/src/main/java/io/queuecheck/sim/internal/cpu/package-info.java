/** What the vector code needs to know of the processor. */
@NullMarked
package io.queuecheck.sim.internal.cpu;

import org.jspecify.annotations.NullMarked;
