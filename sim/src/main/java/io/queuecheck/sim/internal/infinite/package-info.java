/** The engine for unlimited servers. Not part of the API. */
@NullMarked
package io.queuecheck.sim.internal.infinite;

import org.jspecify.annotations.NullMarked;
