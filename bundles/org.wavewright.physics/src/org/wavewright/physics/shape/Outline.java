package org.wavewright.physics.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import org.wavewright.numerics.Require;

/**
 * A polygon, perhaps with holes, whose edges do not cross.
 *
 * @param polygon which nobody may change
 */
public record Outline(Polygon polygon) implements Profile {
    public Outline {
        TopologyValidationError error = new IsValidOp(polygon).getValidationError();
        if (error != null) {
            throw new IllegalArgumentException("an outline has a fault at (" + error.getCoordinate().x + " m, "
                    + error.getCoordinate().y + " m): " + error.getMessage().toLowerCase(Locale.ROOT));
        }
        Require.positive("the area of an outline (m^2)", polygon.getArea());
    }

    /** Through the corners u0, v0, u1, v1 and so on, and back to the first. */
    public static Outline through(double... corners) {
        if (corners.length < 6 || corners.length % 2 != 0) {
            throw new IllegalArgumentException(
                    "an outline needs three or more pairs of coordinates, but has " + corners.length + " numbers");
        }
        var ring = new Coordinate[corners.length / 2 + 1];
        Arrays.setAll(ring, i -> new Coordinate(corners[2 * i % corners.length], corners[2 * i % corners.length + 1]));
        return new Outline(new GeometryFactory().createPolygon(ring));
    }

    /**
     * The area that some figures cover, as one outline for each connected piece, with no corner on a straight edge.
     * Edges that differ by rounding alone are joined.
     *
     * @param deviation as in {@link Profile#toGeometry}
     */
    public static List<Outline> union(Collection<? extends Profile> figures, double deviation) {
        return figures.isEmpty() ? new ArrayList<>() : piecesOf(Overlays.union(figures, deviation));
    }

    /** The polygons of a geometry of JTS. */
    public static List<Outline> piecesOf(Geometry geometry) {
        var outlines = new ArrayList<Outline>();
        for (Object piece : PolygonExtracter.getPolygons(geometry)) {
            if (Objects.requireNonNull(piece) instanceof Polygon polygon && !polygon.isEmpty()) {
                outlines.add(new Outline(polygon));
            }
        }
        return outlines;
    }

    /** The outer loop and then the holes, each as u0, v0, u1, v1 and so on, and the first corner again. */
    public List<double[]> rings() {
        return IntStream.range(-1, polygon.getNumInteriorRing())
                .mapToObj(i -> i < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i))
                .map(ring -> Arrays.stream(ring.getCoordinates())
                        .flatMapToDouble(at -> DoubleStream.of(at.x, at.y))
                        .toArray())
                .toList();
    }

    @Override
    public Span u() {
        Envelope box = polygon.getEnvelopeInternal();
        return new Span(box.getMinX(), box.getMaxX());
    }

    @Override
    public Span v() {
        Envelope box = polygon.getEnvelopeInternal();
        return new Span(box.getMinY(), box.getMaxY());
    }

    @Override
    public double area() {
        return polygon.getArea();
    }

    @Override
    public boolean contains(double u, double v) {
        return SimplePointInAreaLocator.isContained(new Coordinate(u, v), polygon);
    }

    @Override
    public Geometry toGeometry(double deviation) {
        return polygon.copy();
    }
}
