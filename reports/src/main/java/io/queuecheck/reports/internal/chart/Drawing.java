package io.queuecheck.reports.internal.chart;

import io.queuecheck.model.Decimals;
import io.queuecheck.reports.document.TextFormat;
import java.util.List;

/**
 * Panels of equal size with one legend. Coordinates run right and down from a panel's corner.
 *
 * @param legend what each pen stands for
 * @param panels the panels
 */
public record Drawing(List<Key> legend, List<Panel> panels) {
    /** Narrow enough that a phone shows a panel at about its own size. */
    static final int WIDTH = 400;

    static final int HEIGHT = 290;
    static final int FONT_SIZE = 12;
    static final int INK = 0x1C2430;
    static final int BAND = 0xDDF0E3;

    /** An entry of the legend: a name, and its sample in a box of {@link #WIDTH} by {@link #HEIGHT}. */
    record Key(String name, List<Shape> sample) {
        static final int WIDTH = 26;
        static final int HEIGHT = 14;

        /** The key of the shaded band, given each half-width in percent that it has. */
        static Key ofBand(double... bands) {
            return new Key(
                    "tolerance" + (bands.length == 1 ? ", ±" + Decimals.text(bands[0], 6) + "%" : ""),
                    List.of(new Shape.Box(0, 1, WIDTH, HEIGHT - 2, BAND)));
        }
    }

    /** One panel. Its title may be empty. */
    record Panel(String title, List<Shape> shapes) {}

    /** About the width of a text, for a layout that must not depend on the fonts of the machine. */
    static double width(String text) {
        return 0.6 * FONT_SIZE * text.length();
    }

    /** The text without its middle, if it is too long. Names that differ often do so at their end. */
    static String shortened(String text, int length) {
        int[] letters = TextFormat.safe(text).codePoints().toArray();
        return letters.length <= length
                ? new String(letters, 0, letters.length)
                : new String(letters, 0, length / 2) + "…"
                        + new String(letters, letters.length - (length - 1) / 2, (length - 1) / 2);
    }
}
