/** The built-in engines as named methods. Not part of the API. */
@NullMarked
package io.queuecheck.sim.internal.methods;

import org.jspecify.annotations.NullMarked;
