package org.wavewright.solver.planar.internal.mesh;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.LineSegment;
import org.wavewright.solver.planar.internal.mesh.Plan.Arrow;

/** Where a plan's metal ends in a knife edge, and how near to it the field changes. */
final class Edges {
    /** Of a side's length: an edge that is this near to its end counts as being there. */
    private static final double NEAR = 0.04;

    private static final double SHORT = 0.2;

    private final Plan plan;
    private final double depth;
    private final Set<Arrow> free = new LinkedHashSet<>();
    private final Map<Arrow, Double> clearances = new HashMap<>();

    /**
     * @param goesOn whether the metal at a side goes on, in a wall, its mirror image, a port or the next cell
     * @param depth the thickness of the thinnest layer beside the metal
     */
    Edges(Plan plan, Predicate<Arrow> goesOn, double depth) {
        this.plan = plan;
        this.depth = depth;
        for (Arrow side : plan.sides()) {
            if (side.metal != side.twin().metal && !goesOn.test(side)) {
                free.add(side);
            }
        }
    }

    private boolean isFree(Arrow arrow) {
        return free.contains(arrow) || free.contains(arrow.twin());
    }

    /** Whether an arrow starts at an edge that it leaves, or at a corner of the edge that it follows. */
    boolean isSingularAtStart(Arrow arrow) {
        List<Arrow> edges = arrow.from.arrows.stream().filter(this::isFree).toList();
        if (edges.isEmpty()) {
            return startsNearEdge(arrow);
        }
        if (!isFree(arrow)) {
            return true;
        }
        if (edges.size() == 1) {
            double sector = arrow.metal != 0 ? arrow.sector() : Math.PI - arrow.sector() % Math.PI;
            return Math.abs(sector - Math.PI / 2) > Runs.CORNER;
        }
        return edges.size() > 2 || Math.PI - Angle.diff(edges.get(0).angle, edges.get(1).angle) > Runs.CORNER;
    }

    private boolean startsNearEdge(Arrow arrow) {
        return plan.cast(arrow.from.point, arrow.twin().angle, free)
                .filter(hit -> hit.point().distance(arrow.from.point) < NEAR * arrow.length())
                .isPresent();
    }

    /** Twice the least of the layer's thickness and the widths of the strips and gaps at the start of an arrow. */
    double detailAtStart(Arrow side) {
        double detail = 2 * depth;
        for (Arrow arrow : side.from.arrows) {
            // A nick or the tip of a wedge holds too little energy to set the size of its neighbours.
            if (isFree(arrow) && arrow.length() > SHORT * side.length()) {
                detail = Math.min(detail, clearances.computeIfAbsent(arrow, this::clearance));
            }
        }
        return detail;
    }

    private double clearance(Arrow edge) {
        int chord = (edge.points.length - 1) / 2;
        var middle = new LineSegment(edge.points[chord], edge.points[chord + 1]);
        double least = Double.POSITIVE_INFINITY;
        for (int sign = -1; sign <= 1; sign += 2) {
            double distance = plan.cast(middle.midPoint(), middle.angle() + sign * Math.PI / 2, free)
                    .map(hit -> hit.point().distance(middle.midPoint()))
                    .orElse(Double.POSITIVE_INFINITY);
            least = Math.min(least, 2 * distance);
        }
        return least;
    }
}
