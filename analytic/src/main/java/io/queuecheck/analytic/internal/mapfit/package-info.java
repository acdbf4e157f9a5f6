/** Fits a Markovian arrival process to a log, so that it predicts the waits that the log gives. */
package io.queuecheck.analytic.internal.mapfit;
