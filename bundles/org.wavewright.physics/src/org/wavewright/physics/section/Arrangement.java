package org.wavewright.physics.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/** Curves cut at every point where they meet, with points that lie within a tolerance made one. */
final class Arrangement {
    /** A stretch between two vertices, which no other crosses. */
    record Piece(int from, int to, Curve curve) {}

    private final double tolerance;
    private final TreeSet<Double> xs = new TreeSet<>();
    private final TreeSet<Double> ys = new TreeSet<>();
    private final Map<Vertex, Integer> indices = new HashMap<>();
    private final List<Vertex> vertices = new ArrayList<>();
    private final List<Piece> pieces = new ArrayList<>();
    private final Map<List<Integer>, List<Curve>> between = new HashMap<>();

    Arrangement(List<Curve> given, double tolerance) {
        this.tolerance = tolerance;
        var whole = new ArrayList<Piece>();
        for (Curve curve : given) {
            int from = vertex(curve.x0(), curve.y0());
            int to = vertex(curve.x1(), curve.y1());
            if (from != to) {
                whole.add(piece(from, to, curve.turn()));
            }
        }
        for (int i = 0; i < whole.size(); i++) {
            for (int j = 0; j < i; j++) {
                for (Vertex at : Crossings.of(whole.get(i).curve, whole.get(j).curve, tolerance)) {
                    vertex(at.x(), at.y());
                }
            }
        }
        // Where an arc grazes a line, the line is kept.
        whole.sort(Comparator.comparing(piece -> !piece.curve.isStraight()));
        whole.forEach(this::cut);
    }

    List<Vertex> vertices() {
        return vertices;
    }

    List<Piece> pieces() {
        return pieces;
    }

    /** Each coordinate is snapped by itself, which keeps level edges level. */
    private int vertex(double x, double y) {
        var vertex = new Vertex(snap(xs, x), snap(ys, y));
        Integer known = indices.get(vertex);
        if (known != null) {
            return known;
        }
        indices.put(vertex, vertices.size());
        vertices.add(vertex);
        return vertices.size() - 1;
    }

    private double snap(TreeSet<Double> known, double value) {
        double best = value + 0.0;
        double least = Double.POSITIVE_INFINITY;
        for (double near : known.subSet(value - tolerance, true, value + tolerance, true)) {
            if (Math.abs(near - value) < least) {
                least = Math.abs(near - value);
                best = near;
            }
        }
        known.add(best);
        return best;
    }

    private Piece piece(int from, int to, double turn) {
        Vertex start = vertices.get(from);
        Vertex end = vertices.get(to);
        return new Piece(from, to, new Curve(start.x(), start.y(), end.x(), end.y(), turn));
    }

    private void cut(Piece whole) {
        Curve curve = whole.curve;
        boolean upright = curve.isStraight() && (curve.x0() == curve.x1() || curve.y0() == curve.y1());
        // Snapping has moved a crossing by up to the tolerance along each axis, and has put it exactly on an upright
        // line.
        double reach = upright ? tolerance / 2 : 1.5 * tolerance;
        var stops = new TreeMap<Double, Integer>();
        for (int i = 0; i < vertices.size(); i++) {
            Vertex at = vertices.get(i);
            if (i != whole.from
                    && i != whole.to
                    && !curve.isClearOf(new Curve(at.x(), at.y(), at.x(), at.y(), 0), reach)
                    && curve.distanceTo(at.x(), at.y()) <= reach) {
                stops.put(curve.foot(at.x(), at.y()), i);
            }
        }
        int from = whole.from;
        double start = 0;
        for (var stop : stops.subMap(0.0, false, 1.0, false).entrySet()) {
            keep(piece(from, stop.getValue(), curve.turn() * (stop.getKey() - start)));
            from = stop.getValue();
            start = stop.getKey();
        }
        keep(piece(from, whole.to, curve.turn() * (1 - start)));
    }

    private void keep(Piece piece) {
        List<Curve> twins = between.computeIfAbsent(
                List.of(Math.min(piece.from, piece.to), Math.max(piece.from, piece.to)), ends -> new ArrayList<>());
        double x = piece.curve.x(0.5);
        double y = piece.curve.y(0.5);
        if (twins.stream().noneMatch(twin -> twin.distanceTo(x, y) <= 2 * tolerance)) {
            twins.add(piece.curve);
            pieces.add(piece);
        }
    }
}
