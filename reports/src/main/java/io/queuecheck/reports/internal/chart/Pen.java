package io.queuecheck.reports.internal.chart;

import io.queuecheck.reports.plot.Curve;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** How one series is drawn. Symbols differ as well as colours, so that series stay apart in grey print. */
record Pen(int colour, double width, boolean dashed, Shape.Glyph glyph, boolean filled, int number) {
    /**
     * Okabe and Ito's colours, which stay apart for colour-blind readers, and a brown. Later series repeat them dashed.
     */
    private static final List<Integer> COLOURS =
            List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x7A4B1E);

    private static final List<Shape.Glyph> GLYPHS =
            List.of(Shape.Glyph.CIRCLE, Shape.Glyph.SQUARE, Shape.Glyph.DIAMOND, Shape.Glyph.CROSS, Shape.Glyph.PLUS);

    /** A line through fewer points would claim a shape that nobody computed. */
    private static final int MIN_POINTS_IN_A_LINE = 3;

    private static final int MAX_MARKED_POINTS = 14;

    /**
     * A longer line has a few symbols, at other points than its neighbours', so that it shows where it lies under
     * another.
     */
    private static final int MAX_PARTLY_MARKED_POINTS = 60;

    /** The pen of a style; the ordinary ones are numbered from 0. */
    static Pen of(Curve.Style style, int number) {
        return switch (style) {
            case REFERENCE -> new Pen(0, 2.4, false, Shape.Glyph.CIRCLE, true, number);
            case ESTIMATE ->
                new Pen(
                        number == 0 ? 0x6B7480 : 0xA9B0BA,
                        0,
                        false,
                        number % 2 == 0 ? Shape.Glyph.DIAMOND : Shape.Glyph.SQUARE,
                        true,
                        number);
            case ORDINARY ->
                new Pen(
                        COLOURS.get(number % COLOURS.size()),
                        1.4,
                        number >= COLOURS.size(),
                        GLYPHS.get(number % GLYPHS.size()),
                        false,
                        number);
        };
    }

    /** The sample in the legend. */
    List<Shape> sample(boolean withLine, boolean withMark) {
        double middle = Drawing.Key.HEIGHT / 2.0;
        List<Shape> shapes = new ArrayList<>();
        if (withLine) {
            shapes.add(line(List.of(List.of(new Shape.Spot(0, middle), new Shape.Spot(Drawing.Key.WIDTH, middle)))));
        }
        if (withMark) {
            shapes.add(
                    new Shape.Marks(List.of(new Shape.Spot(Drawing.Key.WIDTH / 2.0, middle)), glyph, colour, filled));
        }
        return shapes;
    }

    private Shape line(List<List<Shape.Spot>> runs) {
        return new Shape.Lines(runs, colour, width, dashed);
    }

    /** Whether these points get a line, on an axis that has an order. */
    boolean joins(List<Curve.Point> points) {
        return width > 0 && points.size() >= MIN_POINTS_IN_A_LINE;
    }

    /** Whether any of these points gets a symbol, on an axis that has an order. */
    boolean marks(List<Curve.Point> points) {
        return marksAll(points) || (!filled && points.size() <= MAX_PARTLY_MARKED_POINTS);
    }

    private boolean marksAll(List<Curve.Point> points) {
        return !joins(points) || points.size() <= MAX_MARKED_POINTS;
    }

    private boolean isMarkedPoint(List<Curve.Point> points, int index) {
        int stride = points.size() / 4;
        return index % stride == number % stride;
    }

    /**
     * The shapes of a series.
     *
     * @param ordered whether the horizontal axis has an order, so that points may be joined
     * @param shift how far to the right the series is set, to keep it clear of the others
     */
    List<Shape> draw(Frame frame, List<Curve.Point> points, boolean ordered, double shift) {
        List<Shape> shapes = new ArrayList<>();
        if (ordered && joins(points)) {
            shapes.add(line(runs(frame, points)));
        }
        Map<Shape.Glyph, List<Shape.Spot>> marks = new EnumMap<>(Shape.Glyph.class);
        List<List<Shape.Spot>> bars = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Curve.Point point = points.get(i);
            double x = frame.x(point.x()) + shift;
            double y = frame.clampedY(point.y());
            // Among a few symbols, one at the edge would suggest that only this series leaves the scale there.
            if (!ordered
                    || marksAll(points)
                    || (y == frame.y(point.y()) && marks(points) && isMarkedPoint(points, i))) {
                Shape.Glyph beyond = y == Frame.TOP ? Shape.Glyph.UP : Shape.Glyph.DOWN;
                marks.computeIfAbsent(y == frame.y(point.y()) ? glyph : beyond, any -> new ArrayList<>())
                        .add(new Shape.Spot(x, y));
            }
            double low = frame.clampedY(point.interval().low());
            double high = frame.clampedY(point.interval().high());
            if (low - high > 1) {
                bars.add(List.of(new Shape.Spot(x, low), new Shape.Spot(x, high)));
            }
        }
        if (!bars.isEmpty()) {
            shapes.add(new Shape.Lines(bars, colour, 1.2, false));
        }
        marks.forEach((symbol, spots) -> shapes.add(new Shape.Marks(spots, symbol, colour, filled || symbol != glyph)));
        return shapes;
    }

    /** The line through the points, cut where it leaves the frame or the scale has no place for a value. */
    private static List<List<Shape.Spot>> runs(Frame frame, List<Curve.Point> points) {
        List<List<Shape.Spot>> runs = new ArrayList<>();
        Shape.Spot end = null;
        for (int i = 1; i < points.size(); i++) {
            Shape.Spot from = new Shape.Spot(
                    frame.x(points.get(i - 1).x()), frame.y(points.get(i - 1).y()));
            Shape.Spot to = new Shape.Spot(
                    frame.x(points.get(i).x()), frame.y(points.get(i).y()));
            if (Double.isFinite(from.y() + to.y())
                    && Math.max(from.y(), to.y()) >= Frame.TOP
                    && Math.min(from.y(), to.y()) <= frame.bottom) {
                Shape.Spot start = inside(frame, from, to);
                if (!start.equals(end)) {
                    runs.add(new ArrayList<>(List.of(start)));
                }
                end = inside(frame, to, from);
                runs.get(runs.size() - 1).add(end);
            }
        }
        return runs;
    }

    /** The spot or, if it is outside the frame, where the line from it to another enters. */
    private static Shape.Spot inside(Frame frame, Shape.Spot spot, Shape.Spot other) {
        double y = Math.max(Frame.TOP, Math.min(frame.bottom, spot.y()));
        return y == spot.y()
                ? spot
                : new Shape.Spot(spot.x() + (other.x() - spot.x()) * (y - spot.y()) / (other.y() - spot.y()), y);
    }
}
