package org.wavewright.physics.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Tells what lies on either side of the pieces of an arrangement, drops the idle ones and joins up the rest. */
final class EdgeGraph {
    /** How far from an edge its side is sampled, in resolutions: beyond anything that snapping has moved. */
    private static final double PROBE = 4;

    private static final double STRAIGHT = 1e-9;

    private final Arrangement arrangement;
    private final Filling filling;
    private final List<Vertex> vertices = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();

    EdgeGraph(Arrangement arrangement, Filling filling) {
        this.arrangement = arrangement;
        this.filling = filling;
        var shorts = new Shorts(filling);
        var kept = new LinkedHashSet<Edge>();
        for (Arrangement.Piece piece : arrangement.pieces()) {
            Curve curve = piece.curve();
            int left = side(curve, 1);
            int right = side(curve, -1);
            List<Integer> sheets = filling.sheetsAt(curve.x(0.5), curve.y(0.5));
            if (!isWithin(left) && !isWithin(right)) {
                continue;
            }
            sheets.forEach(sheet -> shorts.note(piece, sheet));
            shorts.note(piece, left);
            shorts.note(piece, right);
            boolean bare = sheets.isEmpty() || filling.isMetal(left) || filling.isMetal(right);
            if (left != right || !bare) {
                kept.add(new Edge(piece.from(), piece.to(), curve, left, right, bare ? Edge.NO_SHEET : sheets.get(0)));
            }
        }
        shorts.checkThatAllAreLeft();
        join(kept);
        renumber(kept);
    }

    List<Vertex> vertices() {
        return List.copyOf(vertices);
    }

    List<Edge> edges() {
        return List.copyOf(edges);
    }

    private boolean isWithin(int part) {
        return part != Partition.OUTSIDE && !filling.isWall(part);
    }

    /** Samples no further than halfway to the next piece. */
    private int side(Curve curve, int leftwards) {
        double reach = 2 * PROBE * filling.resolution();
        double x = curve.x(0.5);
        double y = curve.y(0.5);
        var ray = new Curve(
                x, y, x - leftwards * reach * curve.tangentY(0.5), y + leftwards * reach * curve.tangentX(0.5), 0);
        double free = 1;
        for (Arrangement.Piece other : arrangement.pieces()) {
            if (!ray.isClearOf(other.curve(), 0) && !other.curve().equals(curve)) {
                for (Vertex hit : Crossings.of(ray, other.curve(), filling.resolution() / 20)) {
                    free = Math.min(free, ray.nearest(hit.x(), hit.y()));
                }
            }
        }
        return filling.partAt(ray.x(free / 2), ray.y(free / 2));
    }

    private void join(Set<Edge> kept) {
        var incident = new ArrayList<List<Edge>>();
        arrangement.vertices().forEach(vertex -> incident.add(new ArrayList<>()));
        for (Edge edge : kept) {
            incident.get(edge.from()).add(edge);
            incident.get(edge.to()).add(edge);
        }
        // Crossings, which come last, go first, so that arcs keep the ends that they were given.
        for (int vertex = incident.size() - 1; vertex >= 0; vertex--) {
            List<Edge> pair = List.copyOf(incident.get(vertex));
            if (pair.size() != 2) {
                continue;
            }
            Edge in = pair.get(0).to() == vertex ? pair.get(0) : pair.get(0).reversed();
            Edge out = pair.get(1).from() == vertex ? pair.get(1) : pair.get(1).reversed();
            Curve a = in.curve();
            Curve b = out.curve();
            var both = new Curve(a.x0(), a.y0(), b.x1(), b.y1(), a.turn() + b.turn());
            if (in.left() == out.left()
                    && in.right() == out.right()
                    && in.sheet() == out.sheet()
                    && continues(a, b, both)) {
                var joined = new Edge(in.from(), out.to(), both, in.left(), in.right(), in.sheet());
                pair.forEach(kept::remove);
                kept.add(joined);
                for (int end : new int[] {in.from(), out.to()}) {
                    incident.get(end).removeAll(pair);
                    incident.get(end).add(joined);
                }
            }
        }
    }

    private boolean continues(Curve first, Curve second, Curve both) {
        if (first.isStraight() != second.isStraight()
                || first.turn() * second.turn() < 0
                || Math.abs(both.turn()) > Math.PI / 2 + STRAIGHT
                || both.chord() == 0) {
            return false;
        }
        double tolerance = 1.5 * filling.resolution();
        return both.distanceTo(first.x1(), first.y1()) <= tolerance
                && both.distanceTo(first.x(0.5), first.y(0.5)) <= tolerance
                && both.distanceTo(second.x(0.5), second.y(0.5)) <= tolerance;
    }

    private void renumber(Set<Edge> kept) {
        int[] indices = new int[arrangement.vertices().size()];
        Arrays.fill(indices, -1);
        for (Edge edge : kept) {
            for (int end : new int[] {edge.from(), edge.to()}) {
                if (indices[end] < 0) {
                    indices[end] = vertices.size();
                    vertices.add(arrangement.vertices().get(end));
                }
            }
            edges.add(new Edge(
                    indices[edge.from()], indices[edge.to()], edge.curve(), edge.left(), edge.right(), edge.sheet()));
        }
    }
}
