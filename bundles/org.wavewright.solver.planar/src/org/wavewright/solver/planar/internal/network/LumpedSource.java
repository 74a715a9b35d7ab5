package org.wavewright.solver.planar.internal.network;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Brick;
import org.wavewright.physics.shape.Direction;
import org.wavewright.physics.shape.GeometricPort;
import org.wavewright.physics.shape.PlanarShapes.Patch;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.planar.internal.basis.Basis;
import org.wavewright.solver.planar.internal.feed.FeedAxis;
import org.wavewright.solver.planar.internal.fill.Mirror;
import org.wavewright.solver.planar.internal.fill.Nodes;
import org.wavewright.solver.planar.internal.fill.Points;
import org.wavewright.solver.planar.internal.mesh.Artwork;
import org.wavewright.solver.planar.internal.mesh.Gap;
import org.wavewright.solver.planar.internal.mesh.Stratum;

/** An even field along an axis in a piece of perfect metal: a via, or a bridge across a gap. Its inductance stays in the result. */
record LumpedSource(Brick place, Direction field) {
    /** Of a port's width or height: the thickness of the sheet that takes it to ground. */
    private static final double THIN = 0.1;

    /** @throws IllegalArgumentException if the port has no width or touches no metal */
    static LumpedSource of(GeometricPort.Lumped port, Artwork artwork) {
        Span x = port.gap().x();
        Span z = port.gap().z();
        Span heights = port.gap().y();
        if (x.length() == 0 && z.length() == 0 || port.field() != Direction.Y && x.length() * z.length() == 0) {
            throw PortedLayout.error(port, "needs a width");
        }
        Geometry metal = artwork.area(PortedLayout.levelAt(artwork.strata(), heights.high()));
        Rectangle foot = x.length() * z.length() == 0 ? under(metal, port.gap()) : Rectangle.of(x, z);
        if (metal.distance(foot.toGeometry(0)) > 4 * artwork.tolerance()) {
            throw PortedLayout.error(port, "touches no metal");
        }
        return new LumpedSource(new Brick(foot.u(), heights, foot.v()), port.field());
    }

    /** The footprint of an upright sheet, thickened towards the metal on whose edge it stands. */
    private static Rectangle under(Geometry metal, Brick sheet) {
        Direction normal = sheet.x().length() == 0 ? Direction.X : Direction.Z;
        Span across = normal == Direction.X ? sheet.z() : sheet.x();
        var axis = new FeedAxis(normal, 1, sheet.along(normal).low());
        double thickness = THIN * Math.min(across.length(), sheet.y().length());
        Coordinate ahead = axis.point(thickness / 2, PortedLayout.middle(across));
        return axis.piece(across, 0, metal.intersects(metal.getFactory().createPoint(ahead)) ? thickness : -thickness);
    }

    /** The metal that it adds to the layout. */
    Patch bridge(String name) {
        Span heights = field == Direction.Y ? place.y() : Span.at(place.y().low());
        return new Patch(name, Rectangle.of(place.x(), place.z()), heights, Metal.PERFECT);
    }

    /** The lines that the mesh must follow, at which a field along a level ends. */
    List<Gap> cuts() {
        if (field == Direction.Y) {
            return List.of();
        }
        Span along = place.along(field);
        Span across = field == Direction.X ? place.z() : place.x();
        var axis = new FeedAxis(field, 1, along.low());
        return List.of(
                axis.cut(across, place.y().low(), 0), axis.cut(across, place.y().low(), along.length()));
    }

    /** The reaction of each unknown with 1 V, which is also its share in the port's current. */
    double[] drive(Basis basis, Mirror mirror, Nodes nodes) {
        List<Stratum> strata = basis.mesh().strata();
        if (field == Direction.Y) {
            double[] drive = new double[2 * basis.size()];
            for (int stratum = 0; stratum < strata.size(); stratum++) {
                Stratum span = strata.get(stratum);
                if (span.isVia() && place.y().contains((span.low() + span.high()) / 2)) {
                    double[] flux = basis.fluxUp(stratum, place.x(), place.z());
                    for (int i = 0; i < flux.length; i++) {
                        drive[2 * i] += mirror.copies()
                                * flux[i]
                                * (span.high() - span.low())
                                / place.y().length();
                    }
                }
            }
            return drive;
        }
        Points points = nodes.points();
        int level = PortedLayout.levelAt(strata, place.y().low());
        double[] impressed = new double[Points.PARTS * points.count()];
        for (int p = 0; p < points.count(); p++) {
            if (points.strata()[p] == level
                    && place.x().contains(points.x()[p])
                    && place.z().contains(points.z()[p])) {
                impressed[Points.PARTS * p + Points.partAlong(field)] =
                        1 / place.along(field).length();
            }
        }
        return nodes.reactions(impressed);
    }
}
