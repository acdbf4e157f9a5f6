/** What the readers share. It is not part of the API, and may change in any release. */
@NullMarked
package io.queuecheck.scenarios.internal;

import org.jspecify.annotations.NullMarked;
