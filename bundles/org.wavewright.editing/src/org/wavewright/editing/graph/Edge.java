package org.wavewright.editing.graph;

import java.util.stream.IntStream;
import org.wavewright.editing.Link;
import org.wavewright.scene.Rect;

/**
 * A reference on the diagram, drawn from the node that has it to the one that it names.
 *
 * @param points of a smooth line, as x0, y0, x1, y1 and so on
 */
public record Edge(Link link, String label, double[] points, Rect bounds) {
    private static final int SEGMENTS = 16;
    private static final double LEAST_REACH = 30;

    /**
     * Where an edge meets a side of a node.
     *
     * @param outwardX with {@code outwardY}, the unit vector that points away from the node
     */
    record End(double x, double y, int outwardX, int outwardY) {}

    /**
     * A cubic Bézier curve that leaves both nodes at right angles.
     *
     * @param bow how far its middle is pushed aside
     */
    static Edge between(Link link, String label, End from, End to, double bow) {
        double reach =
                Math.max(LEAST_REACH, Math.abs((to.x - from.x) * from.outwardX + (to.y - from.y) * from.outwardY) / 2);
        var points = new double[2 * SEGMENTS + 2];
        for (int i = 0; i <= SEGMENTS; i++) {
            double t = (double) i / SEGMENTS;
            double share = t * t * (3 - 2 * t);
            double leaving = 3 * reach * t * (1 - t) * (1 - t);
            double arriving = 3 * reach * t * t * (1 - t);
            double aside = bow * (1 - Math.pow(Math.abs(2 * t - 1), 3));
            points[2 * i] = aside * from.outwardY
                    + from.x
                    + share * (to.x - from.x)
                    + leaving * from.outwardX
                    + arriving * to.outwardX;
            points[2 * i + 1] = aside * from.outwardX
                    + from.y
                    + share * (to.y - from.y)
                    + leaving * from.outwardY
                    + arriving * to.outwardY;
        }
        return new Edge(
                link, label, points, Rect.between(from.x, from.y, to.x, to.y).grown(LEAST_REACH + Math.abs(bow)));
    }

    /** Whether the line passes through a rectangle other than those at its ends. */
    boolean crosses(Rect box) {
        if (!bounds.overlaps(box) || box.contains(x(0), y(0)) || box.contains(x(1), y(1))) {
            return false;
        }
        return IntStream.range(1, SEGMENTS).anyMatch(i -> box.contains(points[2 * i], points[2 * i + 1]));
    }

    /** The x of the point at a share of the way, from 0 to 1. */
    public double x(double share) {
        return points[2 * (int) Math.round(share * SEGMENTS)];
    }

    /** The y of the same point. */
    public double y(double share) {
        return points[2 * (int) Math.round(share * SEGMENTS) + 1];
    }

    /** The distance of a point from the line. */
    public double distance(double x, double y) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i + 3 < points.length; i += 2) {
            double dx = points[i + 2] - points[i];
            double dy = points[i + 3] - points[i + 1];
            double along = ((x - points[i]) * dx + (y - points[i + 1]) * dy) / Math.max(1e-9, dx * dx + dy * dy);
            double t = Math.max(0, Math.min(1, along));
            least = Math.min(least, Math.hypot(points[i] + t * dx - x, points[i + 1] + t * dy - y));
        }
        return least;
    }
}
