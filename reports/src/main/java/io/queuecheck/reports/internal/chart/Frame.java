package io.queuecheck.reports.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The rectangle of a panel in which values are drawn, with room around it for the labels of its axes. */
final class Frame {
    static final double TOP = 8;
    static final double RIGHT = Drawing.WIDTH - 12;

    private static final int GRID = 0xE3E7EC;
    private static final int RULE = 0x8A94A3;
    private static final int MAX_LABEL_LENGTH = 26;
    private static final int SLANT = 35;

    final Axis across;
    final Axis up;
    final double left;
    final double bottom;
    private final boolean slanted;

    Frame(Axis across, Axis up) {
        this.across = across;
        this.up = up;
        double widest = widest(across);
        // The longest names have no title beside them, and are narrower than their estimate.
        double margin = Math.min(30 + widest(up), Drawing.WIDTH * 0.46);
        double[] shares =
                across.ticks().keySet().stream().mapToDouble(across::share).toArray();
        double gap = IntStream.range(1, shares.length)
                .mapToDouble(i -> shares[i] - shares[i - 1])
                .min()
                .orElse(1);
        slanted = widest + 4 > gap * (RIGHT - margin);
        // A slanted label hangs to the left of its tick, and must not leave the panel.
        double first = shares.length == 0 ? 0 : shares[0];
        double overhang = slanted
                ? Math.cos(Math.toRadians(SLANT))
                        * Drawing.width(label(across.ticks().firstEntry().getValue()))
                : 0;
        left = Math.max(margin, (overhang - first * RIGHT) / (1 - first));
        bottom = Drawing.HEIGHT - 42 - (slanted ? Math.sin(Math.toRadians(SLANT)) * widest : 0);
    }

    private static String label(String text) {
        return Drawing.shortened(text, MAX_LABEL_LENGTH);
    }

    private static double widest(Axis axis) {
        return axis.ticks().values().stream()
                .map(Frame::label)
                .mapToDouble(Drawing::width)
                .max()
                .orElse(0);
    }

    double x(double value) {
        return left + across.share(value) * (RIGHT - left);
    }

    double y(double value) {
        return bottom - up.share(value) * (bottom - TOP);
    }

    /** The height of a value, or the edge beyond which it lies. */
    double clampedY(double value) {
        double y = y(value);
        if (Double.isNaN(y)) {
            return value >= 1 ? TOP : bottom;
        }
        return Math.max(TOP, Math.min(bottom, y));
    }

    /** The lines behind the values. */
    List<Shape> grid() {
        List<List<Shape.Spot>> lines = new ArrayList<>();
        up.ticks()
                .keySet()
                .forEach(value -> lines.add(List.of(new Shape.Spot(left, y(value)), new Shape.Spot(RIGHT, y(value)))));
        across.ticks()
                .keySet()
                .forEach(value -> lines.add(List.of(new Shape.Spot(x(value), TOP), new Shape.Spot(x(value), bottom))));
        return List.of(new Shape.Lines(lines, GRID, 1, false), Shape.Lines.of(left, bottom, RIGHT, bottom, RULE, 1));
    }

    /** The labels of the ticks, and the titles. */
    List<Shape> labels(String xTitle, String yTitle) {
        List<Shape> labels = new ArrayList<>();
        up.ticks()
                .forEach((value, text) ->
                        labels.add(new Shape.Label(left - 6, y(value) + 4, label(text), Shape.Anchor.END, 0)));
        across.ticks()
                .forEach((value, text) -> labels.add(
                        slanted
                                ? new Shape.Label(x(value) + 4, bottom + 14, label(text), Shape.Anchor.END, -SLANT)
                                : new Shape.Label(
                                        Math.min(x(value), Drawing.WIDTH - Drawing.width(label(text)) / 2),
                                        bottom + 17,
                                        label(text),
                                        Shape.Anchor.MIDDLE,
                                        0)));
        labels.add(new Shape.Label(
                (left + RIGHT) / 2, Drawing.HEIGHT - 7, Drawing.shortened(xTitle, 44), Shape.Anchor.MIDDLE, 0));
        labels.add(new Shape.Label(
                left - widest(up) - 16,
                Math.max((TOP + bottom) / 2, Drawing.width(Drawing.shortened(yTitle, 38)) / 2),
                Drawing.shortened(yTitle, 38),
                Shape.Anchor.MIDDLE,
                -90));
        return labels;
    }
}
