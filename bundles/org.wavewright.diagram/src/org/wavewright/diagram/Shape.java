package org.wavewright.diagram;

import java.util.List;

/** A part of a drawing. Later shapes cover earlier ones. */
public sealed interface Shape {
    /** A rectangle from its lower left corner. With no width or height it is a thin sheet, which stays visible. */
    record Box(double x, double y, double width, double height, Fill fill) implements Shape {}

    /** A filled circle. */
    record Disc(Point centre, double radius, Fill fill) implements Shape {}

    /**
     * A filled outline, closed from its last point to its first. One with holes repeats its first point, and then gives
     * for each hole its points in the opposite sense, the first of them again, and the outline's first again.
     */
    record Polygon(List<Point> points, Fill fill) implements Shape {}

    /** A line through points. */
    record Line(List<Point> points, Stroke stroke) implements Shape {}

    /** A short text, centred on a point. */
    record Note(Point at, String text) implements Shape {}

    /** What a line stands for. */
    enum Stroke {
        /** A visible edge. */
        SOLID,
        /** A hidden edge, or a magnetic wall. */
        DASHED,
        /** An axis or a plane of symmetry. */
        CENTRE,
        /** A conducting wall of no thickness. */
        WALL,
        /** A direction, with the head at the last point. */
        ARROW,
        /** A mark around something that is wrong. */
        ERROR
    }
}
