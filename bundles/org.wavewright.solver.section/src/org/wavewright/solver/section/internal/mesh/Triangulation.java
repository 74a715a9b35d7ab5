package org.wavewright.solver.section.internal.mesh;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.physics.section.Curve;

/** Triangles that are Delaunay's as far as some fixed segments allow, kept so by Lawson's flips. */
final class Triangulation {
    /** The edge of a side or a segment that is none of the partition's. */
    static final int NO_EDGE = -1;

    /** Keeps four points on a circle from being flipped for ever. */
    private static final double ROUNDING = 1e-10;

    /**
     * A piece of an edge of the partition.
     *
     * @param turn as in {@link Curve}, in the direction in which it is looked up
     */
    record Segment(int edge, double turn) {}

    private double[] xs = new double[64];
    private double[] ys = new double[64];
    private int vertexCount;
    private final Map<Long, Triangle> onLeft = new LinkedHashMap<>();
    private final Map<Long, Segment> segments = new HashMap<>();
    private final List<Triangle> fresh = new ArrayList<>();

    Triangulation copy() {
        var copy = new Triangulation();
        copy.xs = xs.clone();
        copy.ys = ys.clone();
        copy.vertexCount = vertexCount;
        copy.onLeft.putAll(onLeft);
        copy.segments.putAll(segments);
        return copy;
    }

    int addVertex(double x, double y) {
        if (vertexCount == xs.length) {
            xs = Arrays.copyOf(xs, 2 * vertexCount);
            ys = Arrays.copyOf(ys, 2 * vertexCount);
        }
        xs[vertexCount] = x;
        ys[vertexCount] = y;
        return vertexCount++;
    }

    int vertexCount() {
        return vertexCount;
    }

    double x(int vertex) {
        return xs[vertex];
    }

    double y(int vertex) {
        return ys[vertex];
    }

    Triangle add(int a, int b, int c, int part) {
        var triangle = new Triangle(a, b, c, part);
        onLeft.put(key(a, b), triangle);
        onLeft.put(key(b, c), triangle);
        onLeft.put(key(c, a), triangle);
        fresh.add(triangle);
        return triangle;
    }

    void remove(Triangle triangle) {
        for (int i = 0; i < 3; i++) {
            onLeft.remove(key(triangle.vertex(i), triangle.vertex(i + 1)));
        }
    }

    boolean contains(Triangle triangle) {
        return triangle.equals(left(triangle.a(), triangle.b()));
    }

    /** The triangle on the left of the way from one vertex to another. */
    @Nullable
    Triangle left(int from, int to) {
        return onLeft.get(key(from, to));
    }

    List<Triangle> triangles() {
        var all = new ArrayList<Triangle>();
        onLeft.forEach((key, triangle) -> {
            if (key == key(triangle.a(), triangle.b())) {
                all.add(triangle);
            }
        });
        return all;
    }

    /** The triangles that were made since the last call; some may be gone again. */
    List<Triangle> takeFresh() {
        List<Triangle> taken = List.copyOf(fresh);
        fresh.clear();
        return taken;
    }

    @Nullable
    Segment segment(int from, int to) {
        return segments.get(key(from, to));
    }

    /** The number of the partition's edge that a side lies on. */
    int edge(int from, int to) {
        Segment segment = segment(from, to);
        return segment == null ? NO_EDGE : segment.edge;
    }

    void fix(int from, int to, int edge, double turn) {
        segments.put(key(from, to), new Segment(edge, turn));
        segments.put(key(to, from), new Segment(edge, -turn));
    }

    Curve curve(int from, int to) {
        Segment segment = segment(from, to);
        return new Curve(xs[from], ys[from], xs[to], ys[to], segment == null ? 0 : segment.turn);
    }

    double length(int from, int to) {
        return Math.sqrt(dot(from, to, to));
    }

    /** Twice the area, which is positive if the vertices run anticlockwise. */
    double cross(int a, int b, int c) {
        return (xs[b] - xs[a]) * (ys[c] - ys[a]) - (ys[b] - ys[a]) * (xs[c] - xs[a]);
    }

    double dot(int apex, int b, int c) {
        return (xs[b] - xs[apex]) * (xs[c] - xs[apex]) + (ys[b] - ys[apex]) * (ys[c] - ys[apex]);
    }

    /** In radians, between the chords from an apex to two vertices. */
    double angle(int apex, int b, int c) {
        return Math.atan2(Math.abs(cross(apex, b, c)), dot(apex, b, c));
    }

    /** Adds a vertex on a side, at a share of its length, and divides its segment. The triangles stay as they are. */
    int divide(int from, int to, double share) {
        Curve curve = curve(from, to);
        int vertex = addVertex(curve.x(share), curve.y(share));
        divideSegment(from, to, vertex, share);
        return vertex;
    }

    /** Splits a side and the triangles on it, unless that would fold one over. Returns whether it did. */
    boolean split(int from, int to, double share) {
        Curve curve = curve(from, to);
        int vertex = addVertex(curve.x(share), curve.y(share));
        if (folds(from, to, vertex) || folds(to, from, vertex)) {
            vertexCount--;
            return false;
        }
        divideSegment(from, to, vertex, share);
        insertOnSide(from, to, vertex);
        return true;
    }

    void insertOnSide(int from, int to, int vertex) {
        var outer = new ArrayDeque<int[]>();
        for (int[] side : new int[][] {{from, to}, {to, from}}) {
            Triangle old = left(side[0], side[1]);
            if (old != null) {
                int apex = old.opposite(from, to);
                remove(old);
                add(apex, side[0], vertex, old.part());
                add(side[1], apex, vertex, old.part());
                outer.add(new int[] {apex, side[0]});
                outer.add(new int[] {side[1], apex});
            }
        }
        restore(outer);
    }

    void insertInside(Triangle old, int vertex) {
        remove(old);
        var outer = new ArrayDeque<int[]>();
        for (int i = 0; i < 3; i++) {
            add(old.vertex(i), old.vertex(i + 1), vertex, old.part());
            outer.add(new int[] {old.vertex(i), old.vertex(i + 1)});
        }
        restore(outer);
    }

    /** Flips these sides, and those that this uncovers, until all are Delaunay's. */
    void restore(Deque<int[]> sides) {
        while (!sides.isEmpty()) {
            int[] side = sides.removeLast();
            int a = side[0];
            int b = side[1];
            Triangle one = left(a, b);
            Triangle other = left(b, a);
            if (one == null || other == null || segment(a, b) != null) {
                continue;
            }
            int c = one.opposite(a, b);
            int d = other.opposite(a, b);
            // The sine of the sum of the opposite angles is negative if they exceed a half turn.
            double first = cross(c, a, b) * dot(d, a, b);
            double second = dot(c, a, b) * cross(d, b, a);
            boolean obtuse = dot(c, a, b) < 0 && dot(d, a, b) < 0;
            if ((obtuse || first + second < -ROUNDING * (Math.abs(first) + Math.abs(second))) && flip(a, b)) {
                sides.addAll(List.of(new int[] {a, d}, new int[] {d, b}, new int[] {b, c}, new int[] {c, a}));
            }
        }
    }

    /** Replaces a side by the other diagonal of its two triangles, if they make a convex figure. */
    boolean flip(int a, int b) {
        Triangle one = Objects.requireNonNull(left(a, b));
        Triangle other = Objects.requireNonNull(left(b, a));
        int c = one.opposite(a, b);
        int d = other.opposite(a, b);
        if (side(a, d, c) <= 0 || side(b, c, d) <= 0) {
            return false;
        }
        remove(one);
        remove(other);
        add(a, d, c, one.part());
        add(b, c, d, one.part());
        return true;
    }

    /** 1 if three vertices run anticlockwise, -1 if clockwise, and 0 if they are in line as far as rounding can tell. */
    int side(int a, int b, int c) {
        double doubt = 0;
        for (int i = 0; i < 3; i++) {
            int at = i == 0 ? a : i == 1 ? b : c;
            int from = i == 0 ? b : i == 1 ? c : a;
            int to = a + b + c - at - from;
            doubt += Math.abs(xs[at] * (ys[to] - ys[from])) + Math.abs(ys[at] * (xs[to] - xs[from]));
        }
        double cross = cross(a, b, c);
        return Math.abs(cross) <= 1e-14 * doubt ? 0 : cross > 0 ? 1 : -1;
    }

    private boolean folds(int from, int to, int vertex) {
        Triangle old = left(from, to);
        if (old == null) {
            return false;
        }
        int apex = old.opposite(from, to);
        return side(apex, from, vertex) <= 0 || side(to, apex, vertex) <= 0;
    }

    private void divideSegment(int from, int to, int vertex, double share) {
        Segment whole = segments.remove(key(from, to));
        if (whole != null) {
            segments.remove(key(to, from));
            fix(from, vertex, whole.edge, share * whole.turn);
            fix(vertex, to, whole.edge, (1 - share) * whole.turn);
        }
    }

    /** The odd factor spreads the hash codes. */
    static long key(int from, int to) {
        return from * 1_000_000_007L + to;
    }
}
