package org.wavewright.physics.section;

/**
 * An edge of a {@link Partition}.
 *
 * @param from the index of the vertex at which the curve starts
 * @param left the index of the part on its left, or {@link Partition#OUTSIDE}
 * @param sheet the index of the part that lies on it as metal of no thickness, or {@link #NO_SHEET}
 */
public record Edge(int from, int to, Curve curve, int left, int right, int sheet) {
    public static final int NO_SHEET = -1;

    public boolean isSheet() {
        return sheet != NO_SHEET;
    }

    public Edge reversed() {
        return new Edge(to, from, curve.reversed(), right, left, sheet);
    }

    /** The same along another curve, such as a stretch of this one. */
    public Edge along(Curve other) {
        return new Edge(from, to, other, left, right, sheet);
    }
}
