package org.wavewright.physics.shape;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.wavewright.numerics.Require;

/** The area within one loop of straight edges and arcs, which do not cross. The arcs are exact. */
public record Contour(List<Corner> corners) implements Profile {
    /** @param arc the angle by which the edge to the next corner turns left; 0 for a straight one */
    public record Corner(double u, double v, double arc) {
        public Corner {
            Require.finite("a corner (m)", u + v);
            if (!(Math.abs(arc) < 2 * Math.PI)) {
                throw new IllegalArgumentException("an arc must turn by less than a full circle");
            }
        }

        /** The point at a distance in a direction, which is anticlockwise from u. A straight edge starts there. */
        public Corner toward(double heading, double distance) {
            Placement turn = Placement.turned(heading);
            return new Corner(u + turn.u(distance, 0), v + turn.v(distance, 0), 0);
        }

        public Corner withArc(double angle) {
            return new Corner(u, v, angle);
        }
    }

    public Contour {
        corners = List.copyOf(corners);
        Require.atLeast("the number of corners", corners.size(), 2);
    }

    /** The edges, of which the last returns to the first corner. */
    public List<Edge> edges() {
        var edges = new ArrayList<Edge>();
        for (int i = 0; i < corners.size(); i++) {
            edges.add(new Edge(corners.get(i), corners.get((i + 1) % corners.size())));
        }
        return edges;
    }

    @Override
    public boolean isCurved() {
        return corners.stream().anyMatch(corner -> corner.arc != 0);
    }

    @Override
    public Span u() {
        return extent(Corner::u);
    }

    @Override
    public Span v() {
        return extent(Corner::v);
    }

    @Override
    public double area() {
        double area = 0;
        for (Edge edge : edges()) {
            area += (edge.from().u - edge.to().u) * (edge.from().v + edge.to().v - 2 * corners.get(0).v) / 2;
            area += edge.bulge();
        }
        return Math.abs(area);
    }

    @Override
    public boolean contains(double u, double v) {
        // The polygon of the chords decides, but each arc adds or takes away what lies between it and its chord.
        double offChordU = u + 1.3e-12 * edges().get(0).chord();
        double offChordV = v + 0.7e-12 * edges().get(0).chord();
        boolean inside = false;
        for (Edge edge : edges()) {
            Corner a = edge.from();
            Corner b = edge.to();
            inside ^= a.v > offChordV != b.v > offChordV
                    && offChordU < a.u + (offChordV - a.v) / (b.v - a.v) * (b.u - a.u);
            inside ^= edge.bulgesOver(offChordU, offChordV);
        }
        return inside;
    }

    @Override
    public Geometry toGeometry(double deviation) {
        Geometry polygon = chords(deviation);
        // Coarse chords can cut across a narrow neck.
        return polygon.isValid() ? polygon : GeometryFixer.fix(polygon);
    }

    /** The polygon of chords as it comes, so that a caller can see whether its edges cross. */
    public Geometry chords(double deviation) {
        var ring = new ArrayList<Coordinate>();
        for (Edge edge : edges()) {
            int count = Math.max(edge.chords(deviation), corners.size() == 2 && edge.isArc() ? 2 : 1);
            for (int i = 0; i < count; i++) {
                Corner at = edge.at((double) i / count, 0);
                ring.add(new Coordinate(at.u, at.v));
            }
        }
        ring.add(ring.get(0).copy());
        return new GeometryFactory().createPolygon(ring.toArray(Coordinate[]::new));
    }

    private Span extent(ToDoubleFunction<Corner> coordinate) {
        var all = new DoubleSummaryStatistics();
        for (Edge edge : edges()) {
            all.accept(coordinate.applyAsDouble(edge.from()));
            for (int quarter = -6; edge.isArc() && quarter <= 6; quarter++) {
                double share = (quarter * Math.PI / 2 - edge.heading(0)) / edge.from().arc;
                if (share > 0 && share < 1) {
                    all.accept(coordinate.applyAsDouble(edge.at(share, 0)));
                }
            }
        }
        return new Span(all.getMin(), all.getMax());
    }
}
