/** Exact values that need no chain and no integral equation. */
@NullMarked
package io.queuecheck.analytic.internal.elementary;

import org.jspecify.annotations.NullMarked;
