package org.wavewright.solver.planar.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.LineSegment;

/** A plane graph of outlines and cuts. Each side is two arrows, and each arrow knows the metal on its left. */
final class Plan {
    /** An end of sides. */
    static final class Node {
        final Coordinate point;

        /** Those that leave it, anticlockwise. */
        final List<Arrow> arrows = new ArrayList<>();

        private Node(Coordinate point) {
            this.point = point;
        }
    }

    /** One direction of a side. */
    static final class Arrow {
        final Node from;
        final Coordinate[] points;
        final double angle;

        /** A bit for each stratum. */
        final long metal;

        private @Nullable Arrow twin;

        private Arrow(Node from, Coordinate[] points, long metal) {
            this.from = from;
            this.points = points;
            this.metal = metal;
            angle = Angle.angle(points[0], points[1]);
        }

        Arrow twin() {
            return Objects.requireNonNull(twin);
        }

        Node to() {
            return twin().from;
        }

        double length() {
            return from.point.distance(to().point);
        }

        /** The next around the face on its left. */
        Arrow next() {
            List<Arrow> around = to().arrows;
            return around.get((around.indexOf(twin()) + around.size() - 1) % around.size());
        }

        /** The next anticlockwise that leaves the same node. */
        Arrow neighbour() {
            return from.arrows.get((from.arrows.indexOf(this) + 1) % from.arrows.size());
        }

        /** The angle at its start of the face on its left. */
        double sector() {
            return neighbour() == this ? 2 * Math.PI : Angle.normalizePositive(neighbour().angle - angle);
        }
    }

    /** A point of a side, on the chord that starts at a given one of its points. */
    record Hit(Arrow side, int chord, Coordinate point) {}

    final double tolerance;
    private final Map<Coordinate, Node> nodes = new LinkedHashMap<>();
    private final Set<Arrow> sides = new LinkedHashSet<>();

    Plan(double tolerance) {
        this.tolerance = tolerance;
    }

    List<Node> nodes() {
        return List.copyOf(nodes.values());
    }

    /** One arrow of each. */
    Collection<Arrow> sides() {
        return sides;
    }

    void add(Coordinate[] points, long left, long right) {
        Coordinate[] reversed = points.clone();
        CoordinateArrays.reverse(reversed);
        Arrow forward = attach(points, left);
        Arrow backward = attach(reversed, right);
        forward.twin = backward;
        backward.twin = forward;
        sides.add(forward);
    }

    private Arrow attach(Coordinate[] points, long metal) {
        // Adding zero makes −0 and 0 one key.
        var arrow = new Arrow(
                nodes.computeIfAbsent(new Coordinate(points[0].x + 0.0, points[0].y + 0.0), Node::new), points, metal);
        arrow.from.arrows.add(arrow);
        arrow.from.arrows.sort(Comparator.comparingDouble(each -> each.angle));
        return arrow;
    }

    /** The node at a point of a side, which is split there unless that is one of its ends. */
    Node split(Hit hit) {
        Arrow side = hit.side;
        for (Node end : List.of(side.from, side.to())) {
            if (end.point.distance(hit.point) <= tolerance) {
                return end;
            }
        }
        sides.remove(side);
        side.from.arrows.remove(side);
        side.to().arrows.remove(side.twin());
        var before = new ArrayList<>(Arrays.asList(side.points).subList(0, hit.chord + 1));
        var after = new ArrayList<>(Arrays.asList(side.points).subList(hit.chord + 1, side.points.length));
        before.removeIf(point -> point.distance(hit.point) <= tolerance);
        after.removeIf(point -> point.distance(hit.point) <= tolerance);
        before.add(hit.point);
        after.add(0, hit.point);
        add(before.toArray(Coordinate[]::new), side.metal, side.twin().metal);
        add(after.toArray(Coordinate[]::new), side.metal, side.twin().metal);
        return Objects.requireNonNull(nodes.get(new Coordinate(hit.point.x + 0.0, hit.point.y + 0.0)));
    }

    /** The place on a side that a point lies on. */
    Optional<Hit> locate(Coordinate point) {
        for (Arrow side : sides) {
            for (int i = 0; i + 1 < side.points.length; i++) {
                if (new LineSegment(side.points[i], side.points[i + 1]).distance(point) <= tolerance / 2) {
                    return Optional.of(new Hit(side, i, point));
                }
            }
        }
        return Optional.empty();
    }

    /** Where a ray first meets one of some sides, its own start aside. */
    Optional<Hit> cast(Coordinate start, double angle, Collection<Arrow> among) {
        double dx = withoutRounding(Math.cos(angle));
        double dz = withoutRounding(Math.sin(angle));
        double slack = tolerance / 64;
        double nearest = Double.POSITIVE_INFINITY;
        Optional<Hit> hit = Optional.empty();
        for (Arrow side : among) {
            for (int i = 0; i + 1 < side.points.length; i++) {
                Coordinate a = side.points[i];
                Coordinate b = side.points[i + 1];
                double besideA = dx * (a.y - start.y) - dz * (a.x - start.x);
                double besideB = dx * (b.y - start.y) - dz * (b.x - start.x);
                if (Math.min(besideA, besideB) > slack
                        || Math.max(besideA, besideB) < -slack
                        || Math.abs(besideA - besideB) <= slack) {
                    continue;
                }
                double along = Math.max(0, Math.min(1, besideA / (besideA - besideB)));
                double x = dx == 0 ? start.x : a.x + along * (b.x - a.x);
                double z = dz == 0 ? start.y : a.y + along * (b.y - a.y);
                double distance = dx * (x - start.x) + dz * (z - start.y);
                if (distance > tolerance / 2 && distance < nearest) {
                    nearest = distance;
                    hit = Optional.of(new Hit(side, i, new Coordinate(x, z)));
                }
            }
        }
        return hit;
    }

    private static double withoutRounding(double component) {
        return Math.abs(component) < 1e-9 ? 0 : component;
    }

    /** The faces that have metal, each as its arrows, anticlockwise. */
    List<List<Arrow>> faces() {
        var seen = new HashSet<Arrow>();
        var faces = new ArrayList<List<Arrow>>();
        for (Arrow side : sides) {
            for (Arrow first : List.of(side, side.twin())) {
                var face = new ArrayList<Arrow>();
                for (Arrow arrow = first; first.metal != 0 && seen.add(arrow); arrow = arrow.next()) {
                    face.add(arrow);
                }
                if (!face.isEmpty()) {
                    faces.add(face);
                }
            }
        }
        return faces;
    }
}
