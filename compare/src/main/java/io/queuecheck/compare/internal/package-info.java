/** What reports need of a study, beyond its rows. It is not part of the API, and may change in any release. */
@NullMarked
package io.queuecheck.compare.internal;

import org.jspecify.annotations.NullMarked;
