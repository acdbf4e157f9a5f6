/** The answers of {@code size}, for people and for programs. */
package io.queuecheck.reports.internal.sizing;
