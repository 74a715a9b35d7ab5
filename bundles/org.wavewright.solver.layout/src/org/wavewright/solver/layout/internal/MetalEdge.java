package org.wavewright.solver.layout.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.wavewright.diagram.Point;
import org.wavewright.physics.shape.Outline;
import org.wavewright.physics.shape.Span;

/**
 * A whole straight edge of the merged metal that lies along an axis, and so can carry a port.
 *
 * @param upright whether it lies along y, so that a feed runs along x
 * @param position where it lies along the feed
 * @param across how far it reaches across the feed
 * @param inwards 1 if the metal lies at higher positions, else -1
 */
record MetalEdge(int level, boolean upright, double position, Span across, int inwards) {
    /** Those of the highest level come first. */
    static List<MetalEdge> allOf(Plan plan) {
        var edges = new ArrayList<MetalEdge>();
        double slack = plan.slack();
        for (int level : plan.levels()) {
            for (Outline piece : Outline.union(plan.metalOn(level), 100 * slack)) {
                Polygon polygon = piece.polygon();
                add(polygon.getExteriorRing().getCoordinates(), level, slack, edges);
                for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                    add(polygon.getInteriorRingN(hole).getCoordinates(), level, slack, edges);
                }
            }
        }
        edges.sort(Comparator.comparingInt(edge -> -edge.level));
        return edges;
    }

    Point middle() {
        return at(0, (across.low() + across.high()) / 2);
    }

    /** The point so far inside the metal from the edge, at a place across the feed. */
    Point at(double depth, double sideways) {
        double along = position + inwards * depth;
        return upright ? new Point(along, sideways) : new Point(sideways, along);
    }

    double distanceTo(Point point) {
        double sideways = upright ? point.y() : point.x();
        return Math.hypot(
                (upright ? point.x() : point.y()) - position,
                Math.max(0, Math.max(across.low() - sideways, sideways - across.high())));
    }

    /** How far another edge lies behind this one, away from its metal. */
    double gapTo(double otherPosition) {
        return inwards * (position - otherPosition);
    }

    /** In the normal form of JTS the metal lies to the right of every ring. */
    private static void add(Coordinate[] ring, int level, double slack, List<MetalEdge> edges) {
        for (int i = 1; i < ring.length; i++) {
            Coordinate a = ring[i - 1];
            Coordinate b = ring[i];
            double dx = Math.abs(b.x - a.x);
            double dy = Math.abs(b.y - a.y);
            if (dy > slack && dx <= 1e-3 * slack) {
                edges.add(new MetalEdge(level, true, a.x, between(a.y, b.y), b.y > a.y ? 1 : -1));
            } else if (dx > slack && dy <= 1e-3 * slack) {
                edges.add(new MetalEdge(level, false, a.y, between(a.x, b.x), b.x > a.x ? -1 : 1));
            }
        }
    }

    static Span between(double a, double b) {
        return new Span(Math.min(a, b), Math.max(a, b));
    }
}
