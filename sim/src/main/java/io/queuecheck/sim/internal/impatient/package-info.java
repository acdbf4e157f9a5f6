/** The recursion for customers who give up, and for a finite population. */
package io.queuecheck.sim.internal.impatient;
