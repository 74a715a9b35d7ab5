package org.wavewright.solver.planar.internal.mesh;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.wavewright.solver.planar.internal.mesh.Plan.Arrow;
import org.wavewright.solver.planar.internal.mesh.Plan.Hit;
import org.wavewright.solver.planar.internal.mesh.Plan.Node;

/**
 * Cuts the faces of a plan until each is convex and has three or four sides. A ray leaves every corner that is flat or
 * reflex. Where it meets another cut it makes a flat corner, and so goes on until it leaves the metal.
 */
final class Cutter {
    private static final double FLAT = Math.toRadians(165);
    private static final double REFLEX = Math.toRadians(245);
    private static final double NARROWEST = Math.toRadians(15);

    /** Of a ray's length: it bends by this much to end on a node that is already there. */
    private static final double BEND = 0.15;

    private static final int MOST_SIDES = 20_000;

    private final Plan plan;
    private final Optional<Seam> seam;
    private final Deque<Node> waiting = new ArrayDeque<>();

    private Cutter(Plan plan, Optional<Seam> seam) {
        this.plan = plan;
        this.seam = seam;
    }

    /** @throws IllegalArgumentException if the outlines need too many cuts */
    static void cut(Plan plan, Optional<Seam> seam) {
        var cutter = new Cutter(plan, seam);
        cutter.waiting.addAll(plan.nodes());
        do {
            while (!cutter.waiting.isEmpty()) {
                cutter.visit(cutter.waiting.removeFirst());
            }
        } while (cutter.divideFaces());
    }

    private void visit(Node node) {
        if (plan.sides().size() > MOST_SIDES) {
            throw new IllegalArgumentException("the outlines have so many corners that their mesh would have over "
                    + MOST_SIDES / 2 + " elements; simplify them, or solve a part");
        }
        seam.flatMap(ends -> ends.partnerOf(node.point, plan.tolerance / 2))
                .flatMap(plan::locate)
                .ifPresent(this::splitIfNew);
        for (Arrow arrow : List.copyOf(node.arrows)) {
            if (arrow.metal != 0 && arrow.sector() > FLAT) {
                shoot(node, directionIn(arrow), arrow.metal);
                waiting.addFirst(node);
                return;
            }
        }
    }

    private void splitIfNew(Hit hit) {
        int before = plan.sides().size();
        Node node = plan.split(hit);
        if (plan.sides().size() > before) {
            waiting.addFirst(node);
        }
    }

    private static double directionIn(Arrow arrow) {
        double sector = arrow.sector();
        if (sector > REFLEX) {
            return arrow.angle + Math.PI / 2;
        }
        double bisector = arrow.angle + sector / 2;
        double axis = Math.PI / 2 * Math.rint(bisector / (Math.PI / 2));
        if (Angle.diff(Angle.normalize(axis), Angle.normalize(bisector)) < Runs.CORNER) {
            return axis;
        }
        for (Arrow other : arrow.from.arrows) {
            double onwards = Angle.normalize(other.angle + Math.PI);
            if (Angle.diff(onwards, Angle.normalize(bisector)) < Math.toRadians(50)) {
                return onwards;
            }
        }
        return bisector;
    }

    private void shoot(Node from, double angle, long metal) {
        Hit hit = plan.cast(from.point, angle, plan.sides())
                .orElseThrow(() -> new IllegalArgumentException(String.format(
                        Locale.ROOT,
                        "the outline cannot be meshed at x = %.6g m, z = %.6g m",
                        from.point.x,
                        from.point.y)));
        Arrow side = hit.side();
        Node near =
                side.from.point.distance(hit.point()) < side.to().point.distance(hit.point()) ? side.from : side.to();
        boolean bends =
                near.point.distance(hit.point()) < BEND * from.point.distance(hit.point()) && isClear(from, near);
        Node to = bends ? near : plan.split(hit);
        plan.add(new Coordinate[] {from.point, to.point}, metal, metal);
        waiting.addFirst(to);
    }

    /** Whether a cut between two nodes would cross nothing and leave no narrow corner. */
    private boolean isClear(Node from, Node to) {
        double angle = Angle.angle(from.point, to.point);
        return from != to
                && narrowest(from, to) > NARROWEST
                && plan.cast(from.point, angle, plan.sides())
                        .filter(hit -> hit.point().distance(to.point) <= plan.tolerance)
                        .isPresent();
    }

    private static double narrowest(Node one, Node other) {
        return Math.min(clearance(one, other), clearance(other, one));
    }

    private static double clearance(Node from, Node to) {
        double angle = Angle.angle(from.point, to.point);
        return from.arrows.stream()
                .mapToDouble(arrow -> Angle.diff(arrow.angle, angle))
                .min()
                .orElse(Math.PI);
    }

    private boolean divideFaces() {
        boolean changed = false;
        for (List<Arrow> face : plan.faces()) {
            if (face.size() > 4) {
                addDiagonal(face);
                changed = true;
            } else if (face.size() < 3) {
                halveCurve(face);
                return true;
            }
        }
        return changed;
    }

    /** Takes the diagonal with the widest corners, and prefers one that cuts off a quadrilateral. */
    private void addDiagonal(List<Arrow> face) {
        double best = -1;
        var ends = new Coordinate[2];
        for (int i = 0; i < face.size(); i++) {
            for (int step = 2; step <= face.size() / 2; step++) {
                Node one = face.get(i).from;
                Node other = face.get((i + step) % face.size()).from;
                double merit = narrowest(one, other) * (step % 2 == 1 ? 2 : 1);
                if (merit > best) {
                    best = merit;
                    ends[0] = one.point;
                    ends[1] = other.point;
                }
            }
        }
        plan.add(ends, face.get(0).metal, face.get(0).metal);
    }

    private void halveCurve(List<Arrow> face) {
        Arrow curve = Collections.max(face, Comparator.comparingInt(arrow -> arrow.points.length));
        Arrow side = plan.sides().contains(curve) ? curve : curve.twin();
        int middle = side.points.length / 2;
        Node node = plan.split(new Hit(side, middle - 1, side.points[middle]));
        if (node == side.from || node == side.to()) {
            throw new IllegalArgumentException("an outline has a sliver that is too narrow to be meshed");
        }
        waiting.add(node);
    }
}
