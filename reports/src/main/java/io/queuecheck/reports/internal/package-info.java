/** The care of output folders. It is not part of the API, and may change in any release. */
@NullMarked
package io.queuecheck.reports.internal;

import org.jspecify.annotations.NullMarked;
