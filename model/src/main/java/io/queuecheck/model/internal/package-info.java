/** What the modules share about the model. It is not for users, and may change in any release. */
@NullMarked
package io.queuecheck.model.internal;

import org.jspecify.annotations.NullMarked;
