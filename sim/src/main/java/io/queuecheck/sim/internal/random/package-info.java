/** The derivation of random streams from a seed. Not part of the API. */
@NullMarked
package io.queuecheck.sim.internal.random;

import org.jspecify.annotations.NullMarked;
