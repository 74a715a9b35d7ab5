package org.wavewright.solver.layout.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;
import org.wavewright.diagram.Point;
import org.wavewright.model.Port;
import org.wavewright.model.planar.LayoutPort;
import org.wavewright.model.planar.LayoutPortKind;
import org.wavewright.model.planar.PlanarPackage.Literals;
import org.wavewright.model.quantity.Notation;
import org.wavewright.model.support.Labels;
import org.wavewright.model.values.Values;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.Span;

/** Finds the edge of the metal that each port of a layout lies on. */
final class PortPlaces {
    /**
     * A port on its edge.
     *
     * @param edge for a gap, only the part that faces other metal
     * @param reach how far inside the metal the reference plane lies, or minus the length of a gap
     */
    record Placed(LayoutPort port, MetalEdge edge, double reach) {}

    private final Plan plan;
    private final Values values;
    private final double slack;
    private final List<MetalEdge> edges;
    private final Map<MetalEdge, Port> taken = new HashMap<>();
    private final List<Placed> placed = new ArrayList<>();
    private final List<Flaw> flaws = new ArrayList<>();

    PortPlaces(Plan plan, Values values) {
        this.plan = plan;
        this.values = values;
        slack = 10 * plan.slack();
        edges = plan.layout().getPorts().isEmpty() ? List.of() : MetalEdge.allOf(plan);
        for (Port port : plan.layout().getPorts()) {
            if (port instanceof LayoutPort located) {
                place(located);
            } else {
                flaws.add(
                        Flaw.of(
                                port,
                                new Point(0, 0),
                                "has no place",
                                "it has no place; draw it with the Port tool, or give it xsi:type=\"wave:LayoutPort\" with x and y"));
            }
        }
    }

    /** Those that have no flaw. */
    List<Placed> placed() {
        return placed;
    }

    List<Flaw> flaws() {
        return flaws;
    }

    static Point pointOf(LayoutPort port, Values values) {
        return new Point(values.get(port, Literals.LAYOUT_PORT__X), values.get(port, Literals.LAYOUT_PORT__Y));
    }

    /** Of edges that are equally near, as at a corner, the one of the highest level, and then the shorter. */
    static Optional<MetalEdge> nearest(List<MetalEdge> edges, Point point, double slack) {
        return edges.stream()
                .min(Comparator.comparingDouble((MetalEdge edge) -> Math.max(slack, edge.distanceTo(point)))
                        .thenComparingInt(edge -> -edge.level())
                        .thenComparingDouble(edge -> edge.across().length()));
    }

    private void place(LayoutPort port) {
        Point point = pointOf(port, values);
        int level = Plan.levelOf(port, Literals.LAYOUT_PORT__ON);
        Optional<MetalEdge> found = nearest(
                edges.stream()
                        .filter(edge -> level == 0 || edge.level() == level)
                        .toList(),
                point,
                slack);
        if (plan.isPeriodic()) {
            flaws.add(Flaw.of(port, point, "is in a cell", "a periodic cell has no ports; remove it, or the period"));
        } else if (found.isEmpty() || found.get().distanceTo(point) > slack) {
            flaws.add(Flaw.of(
                    port,
                    point,
                    "is on no edge",
                    "it lies at " + Flaw.describe(point) + ", where the metal has no edge along x or y"
                            + found.map(edge -> "; the nearest has its middle at " + Flaw.describe(edge.middle()))
                                    .orElse("")));
        } else if (taken.containsKey(found.get())) {
            flaws.add(Flaw.of(
                    port,
                    point,
                    "shares an edge",
                    "it lies on the same edge as " + Labels.of(Objects.requireNonNull(taken.get(found.get())))));
        } else {
            taken.put(found.get(), port);
            feed(port, found.get());
        }
    }

    private void feed(LayoutPort port, MetalEdge edge) {
        double shift = values.get(port, Literals.LAYOUT_PORT__SHIFT);
        Span walls = (edge.upright() ? plan.x() : plan.y()).span();
        double toWall = edge.gapTo(edge.inwards() > 0 ? walls.low() : walls.high());
        if (port.getKind() != LayoutPortKind.LINE && shift != 0) {
            refuse(port, edge, "has no feed line", "only a line port has a reference plane to shift");
        } else if (port.getKind() != LayoutPortKind.LINE && toWall <= slack) {
            refuse(port, edge, "is shorted", "its edge lies on a wall, which shorts it; make it a line port");
        } else if (port.getKind() == LayoutPortKind.GAP) {
            bridge(port, edge);
        } else if (port.getKind() == LayoutPortKind.LINE && Double.isFinite(toWall) && toWall > slack) {
            refuse(
                    port,
                    edge,
                    "is off the wall",
                    "a line port must lie on the wall, which is " + Notation.format(toWall, "m", 4)
                            + " away; extend the line, and shift the reference plane");
        } else if (port.getKind() == LayoutPortKind.LINE && toWall > slack && isBlocked(edge)) {
            refuse(
                    port,
                    edge,
                    "is blocked",
                    "other metal lies in the way of the line that feeds it; move it to a free edge, or change its kind");
        } else {
            placed.add(new Placed(port, edge, shift));
        }
    }

    private void bridge(LayoutPort port, MetalEdge edge) {
        Optional<MetalEdge> facing = edges.stream()
                .filter(other -> other.level() == edge.level()
                        && other.upright() == edge.upright()
                        && other.inwards() != edge.inwards()
                        && edge.gapTo(other.position()) > 0
                        && Math.min(other.across().high(), edge.across().high())
                                > Math.max(other.across().low(), edge.across().low()) + slack)
                .min(Comparator.comparingDouble(other -> edge.gapTo(other.position())));
        if (facing.isEmpty()) {
            refuse(port, edge, "faces no metal", "no edge of metal faces its own across a gap");
            return;
        }
        var shared = new Span(
                Math.max(facing.get().across().low(), edge.across().low()),
                Math.min(facing.get().across().high(), edge.across().high()));
        placed.add(new Placed(
                port,
                new MetalEdge(edge.level(), edge.upright(), edge.position(), shared, edge.inwards()),
                -edge.gapTo(facing.get().position())));
    }

    private boolean isBlocked(MetalEdge edge) {
        Rectangle extent = plan.extent();
        double narrowing = Math.min(slack, edge.across().length() / 4);
        Point near = edge.at(-slack, edge.across().low() + narrowing);
        Point far = edge.at(-extent.width() - extent.height(), edge.across().high() - narrowing);
        Rectangle way = Rectangle.of(MetalEdge.between(near.x(), far.x()), MetalEdge.between(near.y(), far.y()));
        Geometry feed = way.toGeometry(0);
        return plan.pieces().stream()
                .filter(piece -> piece.low() <= edge.level() && edge.level() <= piece.high())
                .filter(piece -> piece.box().distanceTo(way) == 0)
                .anyMatch(piece -> feed.intersects(piece.profile().toGeometry(slack)));
    }

    private void refuse(LayoutPort port, MetalEdge edge, String note, String message) {
        flaws.add(Flaw.of(port, edge.middle(), note, message));
    }
}
