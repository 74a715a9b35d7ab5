package org.wavewright.solver.planar.internal.mesh;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * A straight line at one height that is to be made of elements' sides, in metres. Across metal it can hold a source or
 * count a current. On the outline it lets current leave the mesh.
 */
public record Gap(double height, double x0, double z0, double x1, double z1) {
    /** Whether a point of the plan lies on it. */
    public boolean passes(Coordinate point, double tolerance) {
        return new LineSegment(x0, z0, x1, z1).distance(point) <= tolerance;
    }
}
