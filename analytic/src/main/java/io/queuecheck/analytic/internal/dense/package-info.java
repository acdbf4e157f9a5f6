/** Products and eliminations of large matrices without negative entries, in blocks and on all threads. */
@NullMarked
package io.queuecheck.analytic.internal.dense;

import org.jspecify.annotations.NullMarked;
