package org.wavewright.report.chart;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.wavewright.core.plot.PhasorPlot;
import org.wavewright.core.plot.PhasorPlot.Facet;

/** The arrows of a plot of phasors. They stand still and change with the phase, so their places do not depend on it. */
final class PhasorArrows {
    /** In pixels. */
    private static final double SPACING = 26;

    private static final double LONGEST = 22;
    private static final double SHORTEST = 2.5;
    private static final int DEEPEST = 40;
    private static final double HEAD_LENGTH = 0.35;
    private static final double HEAD_WIDTH = 0.17;

    /** A share of the colour bar, whose top is reached only at edges. Weaker arrows shrink as the square root. */
    private static final double FULL_LENGTH_AT = 0.5;

    /**
     * @param scale pixels for one unit of the vector
     * @param depth how far it lies from the nearest edge
     */
    private record Arrow(Facet facet, double x, double y, double scale, int depth) {}

    private final List<Arrow> arrows = new ArrayList<>();

    /**
     * @param painted the colours, which are clear where there is no facet
     * @param strongest the top of the colour bar
     */
    PhasorArrows(PhasorPlot plot, Overlay.View view, BufferedImage painted, double strongest) {
        var candidates = new ArrayList<Arrow>();
        for (Facet facet : plot.facets()) {
            double x = view.x(PhasorValues.centreOf(facet, 0));
            double y = view.y(PhasorValues.centreOf(facet, 1));
            double length = LONGEST * Math.sqrt(Math.min(1, facet.peak() / (FULL_LENGTH_AT * strongest)));
            if (length >= SHORTEST && view.area().contains(x, y)) {
                candidates.add(new Arrow(facet, x, y, length / facet.peak(), depthAt(x, y, view.area(), painted)));
            }
        }
        // An arrow belongs in the middle of a strip.
        candidates.sort(Comparator.comparingInt(arrow -> -arrow.depth));
        for (Arrow candidate : candidates) {
            if (isFree(candidate)) {
                arrows.add(candidate);
            }
        }
    }

    /** Every phase gives the same sequence of moves and lines, so that SVG can blend one into the next. */
    Path2D at(double phase) {
        var path = new Path2D.Double();
        for (Arrow arrow : arrows) {
            double dx = arrow.scale * arrow.facet.xAt(phase);
            double dy = -arrow.scale * arrow.facet.yAt(phase);
            double tipX = arrow.x + dx / 2;
            double tipY = arrow.y + dy / 2;
            path.moveTo(tipX - dx, tipY - dy);
            path.lineTo(tipX, tipY);
            path.moveTo(tipX - HEAD_LENGTH * dx - HEAD_WIDTH * dy, tipY - HEAD_LENGTH * dy + HEAD_WIDTH * dx);
            path.lineTo(tipX, tipY);
            path.lineTo(tipX - HEAD_LENGTH * dx + HEAD_WIDTH * dy, tipY - HEAD_LENGTH * dy - HEAD_WIDTH * dx);
        }
        return path;
    }

    /** In pixels of the picture. */
    private static int depthAt(double x, double y, Rectangle2D area, BufferedImage painted) {
        int column = (int) ((x - area.getX()) / area.getWidth() * painted.getWidth());
        int row = (int) ((y - area.getY()) / area.getHeight() * painted.getHeight());
        int depth = 0;
        while (depth < DEEPEST
                && isPainted(painted, column - depth, row)
                && isPainted(painted, column + depth, row)
                && isPainted(painted, column, row - depth)
                && isPainted(painted, column, row + depth)) {
            depth++;
        }
        return depth;
    }

    private static boolean isPainted(BufferedImage image, int column, int row) {
        return column >= 0
                && row >= 0
                && column < image.getWidth()
                && row < image.getHeight()
                && image.getRGB(column, row) != 0;
    }

    /** One at an edge keeps farther from those that lie deep, or it would fill every corner that they leave. */
    private boolean isFree(Arrow arrow) {
        for (Arrow other : arrows) {
            double clearance = other.depth > 2 * arrow.depth ? 1.5 * SPACING : SPACING;
            if (Math.abs(other.x - arrow.x) < clearance && Math.abs(other.y - arrow.y) < clearance) {
                return false;
            }
        }
        return true;
    }
}
