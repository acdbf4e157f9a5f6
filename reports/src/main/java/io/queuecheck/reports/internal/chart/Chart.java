package io.queuecheck.reports.internal.chart;

import java.util.function.Supplier;

/**
 * A picture that is laid out when it is needed. As the supplier of a figure it gives a PNG, and a page asks for SVG.
 */
public interface Chart extends Supplier<byte[]> {
    /** Its shapes. */
    Drawing draw();

    @Override
    default byte[] get() {
        return PngFormat.render(draw());
    }
}
