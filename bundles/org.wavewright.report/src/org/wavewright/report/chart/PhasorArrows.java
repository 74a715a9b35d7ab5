package org.wavewright.report.chart;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.wavewright.core.plot.PhasorPlot;
import org.wavewright.core.plot.PhasorPlot.Facet;

/** The arrows of a plot of phasors. They stand still and change with the phase, so their places do not depend on it. */
final class PhasorArrows {
    /** In pixels. */
    private static final double SPACING = 20;

    private static final double LONGEST = 17;
    private static final double SHORTEST = 2.5;
    private static final double HEAD_LENGTH = 0.35;
    private static final double HEAD_WIDTH = 0.17;

    /** @param scale pixels for one unit of the vector */
    private record Arrow(Facet facet, double x, double y, double scale) {}

    private final List<Arrow> arrows = new ArrayList<>();

    /** @param strongest the magnitude that gets the whole length; weaker ones shrink less than in proportion */
    PhasorArrows(PhasorPlot plot, Overlay.View view, double strongest) {
        // Meshes are finest at edges, so the large facets lie in the middle of a strip, where an arrow belongs.
        List<Facet> largestFirst = plot.facets().stream()
                .sorted(Comparator.comparingDouble(facet -> -(float) PhasorValues.areaOf(facet)))
                .toList();
        for (Facet facet : largestFirst) {
            double x = view.x(PhasorValues.centreOf(facet, 0));
            double y = view.y(PhasorValues.centreOf(facet, 1));
            double length = LONGEST * Math.sqrt(Math.min(1, facet.peak() / strongest));
            if (length >= SHORTEST && view.area().contains(x, y) && isFree(x, y)) {
                arrows.add(new Arrow(facet, x, y, length / facet.peak()));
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

    private boolean isFree(double x, double y) {
        for (Arrow other : arrows) {
            if (Math.abs(other.x - x) < SPACING && Math.abs(other.y - y) < SPACING) {
                return false;
            }
        }
        return true;
    }
}
