package org.wavewright.solver.section.internal.mesh;

import java.util.ArrayDeque;
import java.util.Deque;
import org.wavewright.core.NoSolutionException;
import org.wavewright.physics.section.Curve;

/**
 * Splits sides until every triangle is small enough and has no very wide angle. Narrow angles do no harm (I. Babuška and
 * A. K. Aziz, SIAM J. Numer. Anal. 13 (1976) 214), so a thin layer keeps long triangles, with the vertices of its two faces
 * opposite each other. Sides are chosen along the path of longest sides (M.-C. Rivara, Int. J. Numer. Meth. Eng. 40 (1997) 3313).
 */
final class Refiner {
    private static final double WIDEST_ANGLE = Math.toRadians(125);
    private static final double SMALLEST_TURN = 0.02;
    private static final int MOST_VERTICES = 100_000;

    private final Triangulation mesh;
    private final Sizing sizing;
    private final Deque<Triangle> unseen = new ArrayDeque<>();
    private final Deque<Triangle> aligned = new ArrayDeque<>();

    private Refiner(Triangulation mesh, Sizing sizing) {
        this.mesh = mesh;
        this.sizing = sizing;
    }

    static void refine(Triangulation mesh, Sizing sizing, Runnable checkpoint) {
        new Refiner(mesh, sizing).run(checkpoint);
    }

    /** Vertices are carried across thin layers first, so that both faces are then halved at the same places. */
    private void run(Runnable checkpoint) {
        mesh.takeFresh();
        unseen.addAll(mesh.triangles());
        while (!unseen.isEmpty() || !aligned.isEmpty()) {
            checkpoint.run();
            boolean first = !unseen.isEmpty();
            Triangle triangle = (first ? unseen : aligned).remove();
            if (!mesh.contains(triangle)) {
                continue;
            }
            if (first ? !(unbend(triangle) || align(triangle)) : isBad(triangle) && splitTowards(triangle)) {
                aligned.add(triangle);
            }
            unseen.addAll(mesh.takeFresh());
            if (mesh.vertexCount() > MOST_VERTICES) {
                throw new NoSolutionException("the cross-section needs a mesh of more than " + MOST_VERTICES
                        + " vertices; it may be too many wavelengths across");
            }
        }
    }

    /** Halves an arc that bulges into its triangle as far as another side. */
    private boolean unbend(Triangle triangle) {
        for (int i = 0; i < 3; i++) {
            int from = triangle.vertex(i);
            int to = triangle.vertex(i + 1);
            int apex = triangle.vertex(i + 2);
            Triangulation.Segment segment = mesh.segment(from, to);
            double inwards = segment == null ? 0 : -segment.turn();
            if (inwards > SMALLEST_TURN
                    && (mesh.segment(from, apex) == null && mesh.angle(from, to, apex) < 0.8 * inwards
                            || mesh.segment(to, apex) == null && mesh.angle(to, from, apex) < 0.8 * inwards)
                    && mesh.split(from, to, 0.5)) {
                return true;
            }
        }
        return false;
    }

    /** Splits a segment at the foot of a vertex that sees it under a wide angle. */
    private boolean align(Triangle triangle) {
        int longest = longest(triangle);
        int from = triangle.vertex(longest);
        int to = triangle.vertex(longest + 1);
        int apex = triangle.vertex(longest + 2);
        if (mesh.segment(from, to) == null || !isWide(triangle, longest)) {
            return false;
        }
        Curve curve = mesh.curve(from, to);
        double share = curve.nearest(mesh.x(apex), mesh.y(apex));
        return Math.min(share, 1 - share) * curve.length() > sizing.least() && mesh.split(from, to, share);
    }

    private boolean isWide(Triangle triangle, int longest) {
        int from = triangle.vertex(longest);
        int to = triangle.vertex(longest + 1);
        int apex = triangle.vertex(longest + 2);
        return mesh.angle(apex, from, to) > WIDEST_ANGLE
                && Math.min(mesh.length(apex, from), mesh.length(apex, to)) > sizing.least();
    }

    private boolean isBad(Triangle triangle) {
        int longest = longest(triangle);
        double length = mesh.length(triangle.vertex(longest), triangle.vertex(longest + 1));
        return length > sizing.least() && (isWide(triangle, longest) || sizing.isTooLarge(mesh, triangle, length));
    }

    private boolean splitTowards(Triangle start) {
        Triangle at = start;
        while (true) {
            int longest = longest(at);
            int from = at.vertex(longest);
            int to = at.vertex(longest + 1);
            Triangle next = mesh.left(to, from);
            if (next == null || mesh.segment(from, to) != null) {
                return mesh.split(from, to, 0.5);
            }
            int nextLongest = longest(next);
            if (mesh.length(next.vertex(nextLongest), next.vertex(nextLongest + 1))
                    <= mesh.length(from, to) * (1 + 1e-9)) {
                return splitSegmentNear(at, from, to) || splitSegmentNear(next, to, from) || mesh.split(from, to, 0.5);
            }
            at = next;
        }
    }

    /** Halves a segment instead of the side, if the side's middle would lie close to it. */
    private boolean splitSegmentNear(Triangle triangle, int from, int to) {
        int apex = triangle.opposite(from, to);
        double x = (mesh.x(from) + mesh.x(to)) / 2;
        double y = (mesh.y(from) + mesh.y(to)) / 2;
        for (int end : new int[] {from, to}) {
            double inCircle = (mesh.x(end) - x) * (mesh.x(apex) - x) + (mesh.y(end) - y) * (mesh.y(apex) - y);
            if (mesh.segment(end, apex) != null && inCircle < -0.03 * mesh.dot(end, apex, apex)) {
                return mesh.split(end, apex, 0.5);
            }
        }
        return false;
    }

    /** The place of the vertex at which the longest side starts. */
    private int longest(Triangle triangle) {
        double first = mesh.length(triangle.a(), triangle.b());
        double second = mesh.length(triangle.b(), triangle.c());
        double third = mesh.length(triangle.c(), triangle.a());
        return first >= second && first >= third ? 0 : second >= third ? 1 : 2;
    }
}
