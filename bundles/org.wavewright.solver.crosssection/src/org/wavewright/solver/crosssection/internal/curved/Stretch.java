package org.wavewright.solver.crosssection.internal.curved;

import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.wavewright.physics.section.Curve;
import org.wavewright.physics.section.Edge;

/** A panel: a stretch of an edge, on which each unknown is a polynomial. Its normal points to the right. */
public final class Stretch {
    final double length;
    final double middleX;
    final double middleY;
    final double turn;
    /** The unit tangent at the middle. */
    final double tangentX;

    final double tangentY;

    private final Edge edge;
    private final int index;
    private final double from;
    private final double to;

    /** @param index that of the edge in its partition */
    Stretch(Edge edge, int index, double from, double to) {
        this.edge = edge;
        this.index = index;
        this.from = from;
        this.to = to;
        Curve curve = edge.curve();
        double middle = (from + to) / 2;
        length = curve.length() * (to - from);
        turn = curve.turn() * (to - from);
        middleX = curve.x(middle);
        middleY = curve.y(middle);
        tangentX = curve.tangentX(middle);
        tangentY = curve.tangentY(middle);
    }

    public Edge edge() {
        return edge;
    }

    public double length() {
        return length;
    }

    /** At a share of the way along it. */
    public double x(double t) {
        return middleX + ahead(t - 0.5) * tangentX - aside(t - 0.5) * tangentY;
    }

    public double y(double t) {
        return middleY + ahead(t - 0.5) * tangentY + aside(t - 0.5) * tangentX;
    }

    public Curve curve() {
        return edge.curve().part(from, to);
    }

    /** The same share of the same edge after the edges have moved. */
    public Stretch on(List<Edge> moved) {
        return new Stretch(moved.get(index), index, from, to);
    }

    /** How far a share of its length leads along the tangent at the start. */
    double ahead(double share) {
        return turn == 0 ? share * length : FastMath.sin(share * turn) * length / turn;
    }

    /** How far it leads to the left of that tangent. */
    double aside(double share) {
        if (turn == 0) {
            return 0;
        }
        double sine = FastMath.sin(share * turn / 2);
        return 2 * sine * sine * length / turn;
    }
}
