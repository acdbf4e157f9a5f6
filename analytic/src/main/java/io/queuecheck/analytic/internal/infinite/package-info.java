/** Exact results for unlimited servers. The method is reached through {@code AnalyticMethods}. */
@NullMarked
package io.queuecheck.analytic.internal.infinite;

import org.jspecify.annotations.NullMarked;
