/** Lays out plots as shapes, and draws the same shapes as SVG for the page and as PNG for Markdown. */
package io.queuecheck.reports.internal.chart;
