/** The recursions of Lindley and of Kiefer and Wolfowitz, a block of customers at a time. Not part of the API. */
@NullMarked
package io.queuecheck.sim.internal.recursion;

import org.jspecify.annotations.NullMarked;
