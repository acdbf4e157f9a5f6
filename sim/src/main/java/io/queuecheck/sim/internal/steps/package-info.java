/** The limit on following phases, which the engines share. */
package io.queuecheck.sim.internal.steps;
