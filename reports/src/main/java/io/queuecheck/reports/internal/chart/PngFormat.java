package io.queuecheck.reports.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints a drawing, with its legend above a grid of its panels. Unlike SVG, this needs fonts on the machine. */
final class PngFormat {
    private static final int PIXELS_PER_UNIT = 2;
    private static final int LINE_HEIGHT = 18;
    private static final int MARGIN = 8;
    private static final int TITLE_LENGTH = 54;

    private final Graphics2D canvas;

    private PngFormat(Graphics2D canvas) {
        this.canvas = canvas;
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        canvas.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, Drawing.FONT_SIZE).deriveFont(Drawing.FONT_SIZE - 1f));
        canvas.scale(PIXELS_PER_UNIT, PIXELS_PER_UNIT);
    }

    static byte[] render(Drawing drawing) {
        int panels = drawing.panels().size();
        int columns = panels == 4 ? 2 : Math.min(3, panels);
        int width = columns * Drawing.WIDTH;
        List<Shape.Spot> keys = flow(drawing.legend(), width);
        int top = (int) keys.stream().mapToDouble(Shape.Spot::y).max().orElse(0) + LINE_HEIGHT;
        int title = drawing.panels().stream().allMatch(panel -> panel.title().isEmpty()) ? 0 : LINE_HEIGHT;
        int height = top + (panels + columns - 1) / columns * (title + Drawing.HEIGHT);
        BufferedImage image =
                new BufferedImage(PIXELS_PER_UNIT * width, PIXELS_PER_UNIT * height, BufferedImage.TYPE_INT_RGB);
        PngFormat png = new PngFormat(image.createGraphics());
        png.paint(0, 0, List.of(new Shape.Box(0, 0, width, height, 0xFFFFFF)));
        for (int i = 0; i < keys.size(); i++) {
            Drawing.Key key = drawing.legend().get(i);
            png.paint(keys.get(i).x(), keys.get(i).y(), key.sample());
            png.canvas.setColor(new Color(Drawing.INK));
            png.canvas.drawString(
                    name(key),
                    (float) keys.get(i).x() + Drawing.Key.WIDTH + 4,
                    (float) keys.get(i).y() + 11);
        }
        for (int i = 0; i < panels; i++) {
            Drawing.Panel panel = drawing.panels().get(i);
            int x = i % columns * Drawing.WIDTH;
            int y = top + title + i / columns * (title + Drawing.HEIGHT);
            png.paint(
                    x,
                    y,
                    List.of(new Shape.Label(
                            Drawing.WIDTH / 2.0 + 15,
                            -1,
                            Drawing.shortened(panel.title(), TITLE_LENGTH),
                            Shape.Anchor.MIDDLE,
                            0)));
            png.paint(x, y, panel.shapes());
        }
        png.canvas.dispose();
        return bytes(image);
    }

    private static String name(Drawing.Key key) {
        return Drawing.shortened(key.name(), 44);
    }

    /** The corner of each key, in as many lines as they need. */
    private static List<Shape.Spot> flow(List<Drawing.Key> legend, int width) {
        List<Shape.Spot> corners = new ArrayList<>();
        double x = MARGIN;
        double y = MARGIN;
        for (Drawing.Key key : legend) {
            double length = Drawing.Key.WIDTH + 4 + 0.9 * Drawing.width(name(key));
            if (x > MARGIN && x + length > width) {
                x = MARGIN;
                y += LINE_HEIGHT;
            }
            corners.add(new Shape.Spot(x, y));
            x += length + 2 * MARGIN;
        }
        return corners;
    }

    private static byte[] bytes(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private void paint(double x, double y, List<Shape> shapes) {
        AffineTransform before = canvas.getTransform();
        canvas.translate(x, y);
        for (Shape shape : shapes) {
            if (shape instanceof Shape.Lines lines) {
                stroke(lines.colour(), lines.width(), lines.dashed());
                lines.runs().forEach(run -> canvas.draw(path(run)));
            } else if (shape instanceof Shape.Marks marks) {
                marks.spots().forEach(spot -> mark(marks, spot));
            } else if (shape instanceof Shape.Box box) {
                canvas.setColor(new Color(box.colour()));
                canvas.fill(new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height()));
            } else if (shape instanceof Shape.Label label) {
                write(label);
            }
        }
        canvas.setTransform(before);
    }

    private void stroke(int colour, double width, boolean dashed) {
        canvas.setColor(new Color(colour));
        canvas.setStroke(new BasicStroke(
                (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashed ? new float[] {5, 3} : null, 0));
    }

    private void mark(Shape.Marks marks, Shape.Spot spot) {
        double radius = Shape.Glyph.RADIUS;
        Path2D outline = marks.glyph() == Shape.Glyph.CIRCLE
                ? new Path2D.Double(new Ellipse2D.Double(spot.x() - radius, spot.y() - radius, 2 * radius, 2 * radius))
                : path(marks.glyph().around(spot));
        outline.closePath();
        stroke(marks.colour(), 1.3, false);
        if (marks.filled()) {
            canvas.fill(outline);
        }
        canvas.draw(outline);
    }

    private void write(Shape.Label label) {
        AffineTransform before = canvas.getTransform();
        canvas.setColor(new Color(Drawing.INK));
        canvas.translate(label.x(), label.y());
        canvas.rotate(Math.toRadians(label.degrees()));
        double width = canvas.getFont()
                .getStringBounds(label.text(), canvas.getFontRenderContext())
                .getWidth();
        canvas.drawString(label.text(), (float) (label.anchor() == Shape.Anchor.END ? -width : -width / 2), 0);
        canvas.setTransform(before);
    }

    private static Path2D path(List<Shape.Spot> spots) {
        Path2D path = new Path2D.Double();
        path.moveTo(spots.get(0).x(), spots.get(0).y());
        spots.stream().skip(1).forEach(spot -> path.lineTo(spot.x(), spot.y()));
        return path;
    }
}
