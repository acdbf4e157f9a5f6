/** The unit in which every engine counts time. It is not for users, and may change in any release. */
@NullMarked
package io.queuecheck.sim.internal.clock;

import org.jspecify.annotations.NullMarked;
