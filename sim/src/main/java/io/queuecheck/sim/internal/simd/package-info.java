/** The same recursions with a replication in each vector lane. Not part of the API. */
@NullMarked
package io.queuecheck.sim.internal.simd;

import org.jspecify.annotations.NullMarked;
