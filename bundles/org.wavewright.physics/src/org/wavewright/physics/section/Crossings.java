package org.wavewright.physics.section;

import java.util.List;

/** Where two curves meet. A near miss or a graze, within a tolerance, is one point of contact. */
final class Crossings {
    private static final double PARALLEL = 1e-12;

    private Crossings() {}

    static List<Vertex> of(Curve first, Curve second, double tolerance) {
        if (first.isClearOf(second, tolerance)) {
            return List.of();
        }
        List<Vertex> points;
        if (first.isStraight()) {
            points = second.isStraight() ? ofLines(first, second) : ofLineAndCircle(first, second, tolerance);
        } else {
            points = second.isStraight()
                    ? ofLineAndCircle(second, first, tolerance)
                    : ofCircles(first, second, tolerance);
        }
        return points.stream()
                .filter(at ->
                        first.distanceTo(at.x(), at.y()) <= tolerance && second.distanceTo(at.x(), at.y()) <= tolerance)
                .toList();
    }

    private static List<Vertex> ofLines(Curve first, Curve second) {
        // Along the shorter one, which loses fewer digits.
        Curve along = first.chord() < second.chord() ? first : second;
        Curve other = first.chord() < second.chord() ? second : first;
        double start = leftOf(other, along.x0(), along.y0());
        double end = leftOf(other, along.x1(), along.y1());
        if (Math.abs(start - end) <= PARALLEL * along.chord() || start * end > 0) {
            return List.of();
        }
        double t = start / (start - end);
        return List.of(new Vertex(along.x(t), along.y(t)));
    }

    private static List<Vertex> ofLineAndCircle(Curve line, Curve arc, double tolerance) {
        double left = leftOf(line, arc.centreX(), arc.centreY());
        double x = arc.centreX() + left * line.tangentY(0);
        double y = arc.centreY() - left * line.tangentX(0);
        double radius = Math.abs(arc.radius());
        double half = radius - Math.abs(left) > tolerance ? Math.sqrt(radius * radius - left * left) : 0;
        return pair(x, y, half * line.tangentX(0), half * line.tangentY(0));
    }

    private static List<Vertex> ofCircles(Curve first, Curve second, double tolerance) {
        double across = second.centreX() - first.centreX();
        double up = second.centreY() - first.centreY();
        double apart = Math.hypot(across, up);
        if (apart <= tolerance) {
            return List.of();
        }
        double r = Math.abs(first.radius());
        double s = Math.abs(second.radius());
        double along = (apart * apart + r * r - s * s) / (2 * apart);
        boolean cross = apart < r + s - tolerance && apart > Math.abs(r - s) + tolerance;
        double half = cross ? Math.sqrt(r * r - along * along) / apart : 0;
        double share = (cross ? along : Math.copySign(r, along)) / apart;
        return pair(first.centreX() + share * across, first.centreY() + share * up, -half * up, half * across);
    }

    private static List<Vertex> pair(double x, double y, double across, double up) {
        return List.of(new Vertex(x - across, y - up), new Vertex(x + across, y + up));
    }

    private static double leftOf(Curve line, double x, double y) {
        return (y - line.y0()) * line.tangentX(0) - (x - line.x0()) * line.tangentY(0);
    }
}
