package org.wavewright.solver.crosssection.internal.mesh;

import org.wavewright.solver.crosssection.internal.green.Segment;

/** An upright rectangle, which may be flattened to a line or a point. */
public record Box(double left, double bottom, double right, double top) {
    public static Box of(Segment segment) {
        return new Box(segment.left(), segment.bottom(), segment.right(), segment.top());
    }

    double width() {
        return right - left;
    }

    double height() {
        return top - bottom;
    }

    double distanceTo(Box other) {
        double across = Math.max(0, Math.max(left - other.right, other.left - right));
        double up = Math.max(0, Math.max(bottom - other.top, other.bottom - top));
        return Math.sqrt(across * across + up * up);
    }

    /** Returns the part of a line between two shares of its length. */
    Box part(double from, double to) {
        return new Box(
                between(left, right, from),
                between(bottom, top, from),
                between(left, right, to),
                between(bottom, top, to));
    }

    private static double between(double start, double end, double share) {
        return share == 1 ? end : start + share * (end - start);
    }
}
