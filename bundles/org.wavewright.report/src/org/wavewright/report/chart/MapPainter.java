package org.wavewright.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.jfree.chart.ui.RectangleEdge;
import org.wavewright.core.plot.MapPlot;

/** Paints the colours, outlines and arrows of a map. */
record MapPainter(MapPlot plot, ColourScale colours) {
    /** Pixels of the picture to one of the chart, so that it stays sharp in print. */
    private static final double OVERSAMPLING = 1.5;

    private static final int OPAQUE = 0xFF000000;
    private static final double LONGEST_ARROW = 30;
    private static final double SHORTEST_ARROW = 3;
    private static final double HEAD_ANGLE = 0.45;

    void paint(Graphics2D graphics, Overlay.View view) {
        drawFilling(graphics, colourImage(view), view.area());
        var outlines = new Path2D.Double();
        plot.outlines().forEach(outline -> outlines.append(view.path(outline), false));
        colours.drawOver(graphics, outlines, 1.3f);
        colours.drawOver(graphics, arrows(view), 0.9f);
    }

    /** A clear picture for the colours of a frame. */
    static BufferedImage imageFor(Rectangle2D area) {
        return new BufferedImage(
                Math.max(1, (int) (OVERSAMPLING * area.getWidth())),
                Math.max(1, (int) (OVERSAMPLING * area.getHeight())),
                BufferedImage.TYPE_INT_ARGB);
    }

    static void drawFilling(Graphics2D graphics, BufferedImage image, Rectangle2D area) {
        var placement = AffineTransform.getTranslateInstance(area.getX(), area.getY());
        placement.scale(area.getWidth() / image.getWidth(), area.getHeight() / image.getHeight());
        graphics.drawImage(image, placement, null);
    }

    private BufferedImage colourImage(Overlay.View view) {
        Rectangle2D area = view.area();
        BufferedImage image = imageFor(area);
        int width = image.getWidth();
        int height = image.getHeight();
        double[] columns = new double[width];
        Arrays.setAll(columns, i -> {
            double pixel = area.getX() + (i + 0.5) * area.getWidth() / width;
            return MapValues.index(plot.xs(), view.xAxis().java2DToValue(pixel, area, RectangleEdge.BOTTOM));
        });
        var values = new MapValues(plot);
        int[] pixels = new int[width * height];
        for (int j = 0; j < height; j++) {
            double pixel = area.getY() + (j + 0.5) * area.getHeight() / height;
            double row = MapValues.index(plot.ys(), view.yAxis().java2DToValue(pixel, area, RectangleEdge.LEFT));
            for (int i = 0; i < width; i++) {
                double value = values.atIndex(columns[i], row);
                pixels[j * width + i] = Double.isNaN(value) ? 0 : OPAQUE | colours.rgb(value);
            }
        }
        image.getRaster().setDataElements(0, 0, width, height, pixels);
        return image;
    }

    /** The strongest tenth all get the full length, or one arrow at an edge would shrink the rest to nothing. */
    private Path2D arrows(Overlay.View view) {
        double[] sizes = plot.arrows().stream()
                .mapToDouble(arrow -> Math.hypot(arrow.dx(), arrow.dy()))
                .filter(size -> size > 0 && Double.isFinite(size))
                .sorted()
                .toArray();
        var path = new Path2D.Double();
        double spacing = Math.sqrt(
                view.area().getWidth() * view.area().getHeight() / plot.arrows().size());
        for (MapPlot.Arrow arrow : sizes.length == 0 ? List.<MapPlot.Arrow>of() : plot.arrows()) {
            double share = Math.min(1, Math.hypot(arrow.dx(), arrow.dy()) / sizes[sizes.length * 9 / 10]);
            double length = share * Math.min(LONGEST_ARROW, 0.8 * spacing);
            if (length >= SHORTEST_ARROW) {
                addArrow(path, view.x(arrow.x()), view.y(arrow.y()), Math.atan2(-arrow.dy(), arrow.dx()), length);
            }
        }
        return path;
    }

    private static void addArrow(Path2D path, double x, double y, double angle, double length) {
        double tipX = x + length / 2 * Math.cos(angle);
        double tipY = y + length / 2 * Math.sin(angle);
        double head = Math.min(6, 0.45 * length);
        path.moveTo(2 * x - tipX, 2 * y - tipY);
        path.lineTo(tipX, tipY);
        path.moveTo(tipX - head * Math.cos(angle - HEAD_ANGLE), tipY - head * Math.sin(angle - HEAD_ANGLE));
        path.lineTo(tipX, tipY);
        path.lineTo(tipX - head * Math.cos(angle + HEAD_ANGLE), tipY - head * Math.sin(angle + HEAD_ANGLE));
    }
}
