package org.wavewright.solver.planar.internal.network;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.wavewright.physics.shape.Direction;
import org.wavewright.physics.shape.GeometricPort;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.shape.PlanarShapes.Patch;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.planar.internal.fill.Mirror;
import org.wavewright.solver.planar.internal.mesh.Artwork;

/** Finds the mirror plane of a layout whose ports all lie on it, and so drive only even currents. */
final class Symmetry {
    /** In units of the artwork's tolerance: by how much the two sides' edges may differ, as chords of curves do. */
    private static final double MISMATCH = 20;

    private Symmetry() {}

    static Mirror of(PlanarShapes shapes, Artwork artwork, Envelope extent) {
        double centre = extent.centre().x;
        double slack = artwork.tolerance();
        Span walls = shapes.x().span();
        boolean isEven = (Double.isInfinite(walls.length()) || isCentred(walls, centre, slack))
                && shapes.ports().stream().allMatch(port -> drivesEvenly(port, centre, slack))
                && shapes.patches().stream().map(Patch::metal).distinct().count() == 1
                && IntStream.range(0, artwork.strata().size())
                        .allMatch(stratum -> isOwnImage(artwork.area(stratum), centre, slack));
        return isEven ? new Mirror(OptionalDouble.of(centre)) : Mirror.NONE;
    }

    private static boolean drivesEvenly(GeometricPort port, double centre, double slack) {
        if (port instanceof GeometricPort.Edge edge) {
            return edge.normal() == Direction.Z && isCentred(edge.across(), centre, slack);
        }
        return port instanceof GeometricPort.Lumped source
                && source.field() != Direction.X
                && source.gap().x().length() > 0
                && isCentred(source.gap().x(), centre, slack);
    }

    private static boolean isCentred(Span span, double centre, double slack) {
        return Math.abs(span.low() + span.high() - 2 * centre) <= slack;
    }

    /** No part of the difference is wider than the mismatch, however small its area. */
    private static boolean isOwnImage(Geometry area, double centre, double slack) {
        Geometry image = new AffineTransformation(-1, 0, 2 * centre, 0, 1, 0).transform(area);
        Geometry difference = OverlayNGRobust.overlay(area, image, OverlayNG.SYMDIFFERENCE);
        return IntStream.range(0, difference.getNumGeometries())
                .mapToObj(difference::getGeometryN)
                .allMatch(piece -> piece.getArea() <= MISMATCH * slack * piece.getLength() / 2);
    }
}
