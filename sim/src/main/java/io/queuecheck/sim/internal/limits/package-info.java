/** Limits on the input laws, which the engines share. */
package io.queuecheck.sim.internal.limits;
