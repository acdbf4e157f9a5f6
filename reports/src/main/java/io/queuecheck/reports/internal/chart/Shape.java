package io.queuecheck.reports.internal.chart;

import java.util.List;
import java.util.stream.Stream;

/** What a panel is made of. Colours are 0xRRGGBB. */
sealed interface Shape {
    /** A place in a panel. */
    record Spot(double x, double y) {}

    /** Lines, each through its own spots. */
    record Lines(List<List<Spot>> runs, int colour, double width, boolean dashed) implements Shape {
        static Lines of(double x1, double y1, double x2, double y2, int colour, double width) {
            return new Lines(List.of(List.of(new Spot(x1, y1), new Spot(x2, y2))), colour, width, false);
        }
    }

    /** The same symbol at several spots. */
    record Marks(List<Spot> spots, Glyph glyph, int colour, boolean filled) implements Shape {}

    /** A filled rectangle. */
    record Box(double x, double y, double width, double height, int colour) implements Shape {}

    /** A rectangle that is not drawn, with the lines that hovering over it shows. */
    record Hover(double x, double y, double width, double height, List<String> lines) implements Shape {}

    /** A text on a baseline, turned about its spot by so many degrees clockwise. */
    record Label(double x, double y, String text, Anchor anchor, int degrees) implements Shape {}

    /** Which part of a text is at its spot. */
    enum Anchor {
        MIDDLE,
        END
    }

    /** A symbol. All but the circle are polygons. */
    enum Glyph {
        CIRCLE(""),
        SQUARE("-3,-3 3,-3 3,3 -3,3"),
        DIAMOND("0,-4.4 4,0 0,4.4 -4,0"),
        CROSS("-3.4,-3.4 3.4,3.4 0,0 -3.4,3.4 3.4,-3.4 0,0"),
        PLUS("-4.4,0 4.4,0 0,0 0,-4.4 0,4.4 0,0"),
        UP("0,-4.5 4,3 -4,3"),
        DOWN("0,4.5 4,-3 -4,-3");

        static final double RADIUS = 3.3;

        private final String corners;

        Glyph(String corners) {
            this.corners = corners;
        }

        /** The corners of the symbol at a spot. */
        List<Spot> around(Spot centre) {
            return Stream.of(corners.split(" ", -1))
                    .map(corner -> corner.split(",", -1))
                    .map(xy -> new Spot(centre.x + Double.parseDouble(xy[0]), centre.y + Double.parseDouble(xy[1])))
                    .toList();
        }
    }
}
