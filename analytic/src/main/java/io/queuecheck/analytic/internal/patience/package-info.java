/** Exact solvers and approximations for customers who give up. */
package io.queuecheck.analytic.internal.patience;
