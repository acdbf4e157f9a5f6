/**
 * Queues whose wait is the maximum of a random walk, solved by Wiener and Hopf's factorisation or by Lindley's
 * equation.
 */
@NullMarked
package io.queuecheck.analytic.internal.walks;

import org.jspecify.annotations.NullMarked;
