package org.wavewright.solver.planar.internal.mesh;

import java.util.Optional;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Coordinate;
import org.wavewright.physics.shape.Span;

/**
 * How the end of a periodic cell joins the start of the next.
 *
 * @param z from the start to the end, in metres
 * @param mirror the x about which the next cell is also mirrored, if the structure has glide symmetry
 */
public record Seam(Span z, OptionalDouble mirror) {
    /** The point at the other end of the cell that is the same as this one, if it lies at an end. */
    Optional<Coordinate> partnerOf(Coordinate point, double tolerance) {
        double x = mirror.isPresent() ? 2 * mirror.getAsDouble() - point.x : point.x;
        if (Math.abs(point.y - z.high()) <= tolerance) {
            return Optional.of(new Coordinate(x, z.low()));
        }
        return Math.abs(point.y - z.low()) <= tolerance ? Optional.of(new Coordinate(x, z.high())) : Optional.empty();
    }
}
