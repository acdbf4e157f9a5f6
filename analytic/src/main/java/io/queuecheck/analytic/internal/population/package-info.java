/** Exact solvers for a finite population. */
package io.queuecheck.analytic.internal.population;
