package org.wavewright.solver.section.internal.mesh;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.wavewright.core.NoSolutionException;
import org.wavewright.model.quantity.Notation;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.section.Curve;
import org.wavewright.physics.section.Edge;
import org.wavewright.physics.section.Partition;
import org.wavewright.physics.shape.Rectangle;

/** Triangulates a partition with no vertices but its own and those that its arcs need. */
final class FirstTriangles {
    private static final double LARGEST_TURN = Math.PI / 6 + 1e-9;
    private static final double SMALLEST_TURN = 2e-3;
    private static final int UNKNOWN = -2;

    private record Piece(int from, int to, int edge, Curve curve) {
        Curve chord() {
            return new Curve(curve.x0(), curve.y0(), curve.x1(), curve.y1(), 0);
        }
    }

    /** Each level line beside the structure is this many times as far from an interface as the one before. */
    private static final double LEVEL_GROWTH = 4;

    private final Partition partition;
    private final Rectangle core;
    private final double firstLevel;
    private final Runnable checkpoint;
    private final Triangulation mesh = new Triangulation();

    private FirstTriangles(Partition partition, Rectangle core, double firstLevel, Runnable checkpoint) {
        this.core = core;
        this.firstLevel = firstLevel;
        this.partition = partition;
        this.checkpoint = checkpoint;
    }

    /**
     * The vertices of the partition keep their numbers. Metal, and what lies beyond the frame, is left empty.
     *
     * @param core the box round the structure
     * @param firstLevel the distance from an endless interface, in metres, that the cells on it may span
     */
    static Triangulation of(Partition partition, Rectangle core, double firstLevel, Runnable checkpoint) {
        return new FirstTriangles(partition, core, firstLevel, checkpoint).build();
    }

    private Triangulation build() {
        partition.vertices().forEach(vertex -> mesh.addVertex(vertex.x(), vertex.y()));
        List<Piece> pieces = pieces();
        int count = mesh.vertexCount();
        Rectangle frame = partition.frame();
        double margin = Math.max(frame.width(), frame.height());
        mesh.addVertex(frame.left() - margin, frame.bottom() - margin);
        mesh.addVertex(frame.right() + margin, frame.bottom() - margin);
        mesh.addVertex(frame.right() + margin, frame.top() + margin);
        mesh.addVertex(frame.left() - margin, frame.top() + margin);
        mesh.add(count, count + 1, count + 2, UNKNOWN);
        Triangle last = mesh.add(count, count + 2, count + 3, UNKNOWN);
        for (int vertex = 0; vertex < count; vertex++) {
            checkpoint.run();
            insert(vertex, last);
            last = mesh.takeFresh().stream().filter(mesh::contains).findFirst().orElseThrow();
        }
        pieces.forEach(this::recover);
        var sides = new ArrayDeque<int[]>();
        for (Triangle triangle : mesh.triangles()) {
            for (int i = 0; i < 3; i++) {
                sides.add(new int[] {triangle.vertex(i), triangle.vertex(i + 1)});
            }
        }
        mesh.restore(sides);
        fill(pieces);
        return mesh;
    }

    /** Arcs are halved until their chords have all else on the same side as they have. */
    private List<Piece> pieces() {
        List<Piece> pieces = new ArrayList<>();
        for (int number = 0; number < partition.edges().size(); number++) {
            Edge edge = partition.edges().get(number);
            int parts = Math.max(1, (int) Math.ceil(Math.abs(edge.curve().turn()) / LARGEST_TURN));
            var whole = new Piece(edge.from(), edge.to(), number, edge.curve());
            if (Math.min(edge.left(), edge.right()) == Partition.OUTSIDE
                    && edge.curve().x0() == edge.curve().x1()) {
                addLevels(whole, pieces);
            } else {
                divide(whole, parts, pieces);
            }
        }
        while (true) {
            var next = new ArrayList<Piece>();
            for (Piece piece : pieces) {
                checkpoint.run();
                divide(piece, isCrowded(piece, pieces) ? 2 : 1, next);
            }
            if (next.size() == pieces.size()) {
                return pieces;
            }
            pieces = next;
        }
    }

    /**
     * Draws level lines from a side of the frame to the structure. Without them the huge cells there would hold the field
     * of a surface wave as a metal would, and the layers would carry waves that do not exist.
     */
    private void addLevels(Piece side, List<Piece> into) {
        Curve curve = side.curve;
        double length = curve.length();
        var shares = new TreeSet<Double>();
        for (double distance = firstLevel; distance < 0.4 * length; distance *= LEVEL_GROWTH) {
            if (isInterface(curve.y0())) {
                shares.add(distance / length);
            }
            if (isInterface(curve.y1())) {
                shares.add(1 - distance / length);
            }
        }
        int from = side.from;
        for (double share : shares) {
            double y = curve.y(share);
            double clear = Math.min(Math.min(share, 1 - share) * length, Math.abs(curve.x0() - core.left()) / 4);
            double x = curve.x0() < core.left() ? core.left() - clear : core.right() + clear;
            int to = mesh.addVertex(curve.x0(), y);
            into.add(straight(from, to, side.edge));
            if (curve.x0() < Math.min(x, core.left()) || curve.x0() > Math.max(x, core.right())) {
                into.add(straight(to, mesh.addVertex(x, y), Triangulation.NO_EDGE));
            }
            from = to;
        }
        into.add(straight(from, side.to, side.edge));
    }

    private boolean isInterface(double y) {
        double rounding = 1e-9 * partition.frame().height();
        return y > partition.frame().bottom() + rounding
                && y < partition.frame().top() - rounding;
    }

    private Piece straight(int from, int to, int edge) {
        return new Piece(from, to, edge, mesh.curve(from, to));
    }

    private void divide(Piece piece, int parts, List<Piece> into) {
        int from = piece.from;
        for (int i = 1; i <= parts; i++) {
            double end = (double) i / parts;
            int to = i == parts ? piece.to : mesh.addVertex(piece.curve.x(end), piece.curve.y(end));
            into.add(new Piece(from, to, piece.edge, piece.curve.part((i - 1.0) / parts, end)));
            from = to;
        }
    }

    private boolean isCrowded(Piece arc, List<Piece> all) {
        if (Math.abs(arc.curve.turn()) < SMALLEST_TURN) {
            return false;
        }
        Curve chord = arc.chord();
        double x = arc.curve.x(0.5);
        double y = arc.curve.y(0.5);
        double room = 2.5 * chord.distanceTo(x, y);
        for (Piece other : all) {
            boolean first = other.from == arc.from || other.from == arc.to;
            boolean second = other.to == arc.from || other.to == arc.to;
            if (!first && chord.distanceTo(mesh.x(other.from), mesh.y(other.from)) < room && isBeside(arc, other.from)
                    || !second && chord.distanceTo(mesh.x(other.to), mesh.y(other.to)) < room && isBeside(arc, other.to)
                    || !first && !second && other.curve.distanceTo(x, y) < room) {
                return true;
            }
        }
        return false;
    }

    private boolean isBeside(Piece piece, int vertex) {
        return mesh.dot(piece.from, piece.to, vertex) > 0 && mesh.dot(piece.to, piece.from, vertex) > 0;
    }

    /** Walks towards the vertex, which always ends among Delaunay's triangles. */
    private void insert(int vertex, Triangle start) {
        Triangle at = start;
        for (int step = 0; step < 10 * mesh.vertexCount(); step++) {
            int beyond = -1;
            int upon = -1;
            for (int i = 0; i < 3; i++) {
                int side = mesh.side(at.vertex(i), at.vertex(i + 1), vertex);
                beyond = side < 0 ? i : beyond;
                upon = side == 0 ? i : upon;
            }
            if (beyond >= 0) {
                at = Objects.requireNonNull(mesh.left(at.vertex(beyond + 1), at.vertex(beyond)));
            } else if (upon >= 0) {
                mesh.insertOnSide(at.vertex(upon), at.vertex(upon + 1), vertex);
                return;
            } else {
                mesh.insertInside(at, vertex);
                return;
            }
        }
        throw tangled(vertex);
    }

    /** Flips away the sides that cross a piece (S. W. Sloan, Computers and Structures 47 (1993) 441). */
    private void recover(Piece piece) {
        checkpoint.run();
        var crossing = new ArrayDeque<int[]>();
        if (mesh.left(piece.from, piece.to) == null) {
            for (Triangle triangle : mesh.triangles()) {
                for (int i = 0; i < 3; i++) {
                    int a = triangle.vertex(i);
                    int b = triangle.vertex(i + 1);
                    if (a < b && crosses(piece, a, b)) {
                        crossing.add(new int[] {a, b});
                    }
                }
            }
        }
        for (long left = 100 + 10L * crossing.size() * crossing.size(); left > 0 && !crossing.isEmpty(); left--) {
            int[] side = crossing.remove();
            if (mesh.segment(side[0], side[1]) != null) {
                throw tangled(piece.from);
            }
            int c = Objects.requireNonNull(mesh.left(side[0], side[1])).opposite(side[0], side[1]);
            int d = Objects.requireNonNull(mesh.left(side[1], side[0])).opposite(side[0], side[1]);
            if (!mesh.flip(side[0], side[1])) {
                crossing.add(side);
            } else if (crosses(piece, c, d)) {
                crossing.add(new int[] {c, d});
            }
        }
        if (mesh.left(piece.from, piece.to) == null) {
            throw tangled(piece.from);
        }
        mesh.fix(piece.from, piece.to, piece.edge, piece.curve.turn());
    }

    private boolean crosses(Piece piece, int a, int b) {
        return mesh.side(piece.from, piece.to, a) * mesh.side(piece.from, piece.to, b) < 0
                && mesh.side(a, b, piece.from) * mesh.side(a, b, piece.to) < 0;
    }

    private void fill(List<Piece> pieces) {
        var waiting = new ArrayDeque<int[]>();
        for (Piece piece : pieces.stream()
                .filter(each -> each.edge != Triangulation.NO_EDGE)
                .toList()) {
            Edge edge = partition.edges().get(piece.edge);
            waiting.add(new int[] {piece.from, piece.to, edge.left()});
            waiting.add(new int[] {piece.to, piece.from, edge.right()});
        }
        while (!waiting.isEmpty()) {
            int[] side = waiting.removeLast();
            Triangle triangle = mesh.left(side[0], side[1]);
            if (triangle != null && triangle.part() == UNKNOWN) {
                mesh.add(triangle.a(), triangle.b(), triangle.c(), side[2]);
                for (int i = 0; i < 3; i++) {
                    if (mesh.edge(triangle.vertex(i), triangle.vertex(i + 1)) == Triangulation.NO_EDGE) {
                        waiting.add(new int[] {triangle.vertex(i + 1), triangle.vertex(i), side[2]});
                    }
                }
            }
        }
        for (Triangle triangle : mesh.triangles()) {
            if (triangle.part() < 0 || partition.parts().get(triangle.part()).substance() instanceof Metal) {
                mesh.remove(triangle);
            }
        }
    }

    private NoSolutionException tangled(int vertex) {
        return new NoSolutionException("the outlines near x = " + Notation.format(mesh.x(vertex), "m", 4) + ", y = "
                + Notation.format(mesh.y(vertex), "m", 4) + " are too close to be meshed; move them apart or together");
    }
}
