/** What the solvers of Markov chains share. */
@NullMarked
package io.queuecheck.analytic.internal.markov;

import org.jspecify.annotations.NullMarked;
