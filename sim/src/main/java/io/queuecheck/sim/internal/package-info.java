/** What the other modules need to know of the engines. It is not for users, and may change in any release. */
@NullMarked
package io.queuecheck.sim.internal;

import org.jspecify.annotations.NullMarked;
