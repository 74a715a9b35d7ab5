package org.wavewright.physics.shape;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.union.UnaryUnionOp;
import org.locationtech.jts.operation.union.UnionStrategy;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** Unites and subtracts areas by JTS. Edges that differ by rounding are snapped together, so no crack is left. */
final class Overlays implements UnionStrategy {
    /** A share of the largest coordinate. */
    static final double ROUNDING = 1e-10;

    private final double reach;

    private Overlays(List<Geometry> all) {
        var box = new Envelope(0, 0, 0, 0);
        all.forEach(each -> box.expandToInclude(each.getEnvelopeInternal()));
        reach = ROUNDING * box.getDiameter();
    }

    static Geometry union(Collection<? extends Profile> profiles, double deviation) {
        List<Geometry> all =
                profiles.stream().map(each -> each.toGeometry(deviation)).toList();
        var overlays = new Overlays(all);
        var union = new UnaryUnionOp(all);
        union.setUnionFunction(overlays);
        return overlays.tidied(union.union());
    }

    static Geometry difference(Geometry whole, Geometry cut) {
        var overlays = new Overlays(List.of(whole));
        return overlays.tidied(overlays.overlay(whole, cut, OverlayNG.DIFFERENCE));
    }

    @Override
    public Geometry union(@Nullable Geometry one, @Nullable Geometry other) {
        return overlay(Objects.requireNonNull(one), Objects.requireNonNull(other), OverlayNG.UNION);
    }

    /** JTS would otherwise leave pieces apart whose bounds miss each other by rounding. */
    @Override
    public boolean isFloatingPrecision() {
        return false;
    }

    private Geometry overlay(Geometry one, Geometry other, int operation) {
        try {
            return areasOf(OverlayNG.overlay(one, other, operation, new SnappingNoder(reach)));
        } catch (TopologyException snappedBadly) {
            return areasOf(OverlayNGRobust.overlay(one, other, operation));
        }
    }

    private Geometry tidied(Geometry geometry) {
        return TopologyPreservingSimplifier.simplify(areasOf(geometry), reach).norm();
    }

    private static Geometry areasOf(Geometry geometry) {
        List<?> polygons = PolygonExtracter.getPolygons(geometry);
        return polygons.isEmpty()
                ? geometry.getFactory().createPolygon()
                : geometry.getFactory().buildGeometry(polygons);
    }
}
