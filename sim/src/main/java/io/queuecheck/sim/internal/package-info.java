/**
 * What the engines share, and what other modules need to know of them. It is not for users, and may change in any
 * release.
 */
@NullMarked
package io.queuecheck.sim.internal;

import org.jspecify.annotations.NullMarked;
