/** Files, archives and pipes as streams of rows, whatever their format. */
@NullMarked
package io.queuecheck.scenarios.internal.tables;

import org.jspecify.annotations.NullMarked;
