/** The laws of single times, and those of the wait and the sojourn that solvers build from them. */
@NullMarked
package io.queuecheck.analytic.internal.times;

import org.jspecify.annotations.NullMarked;
