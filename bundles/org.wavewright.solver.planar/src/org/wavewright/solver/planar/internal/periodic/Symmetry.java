package org.wavewright.solver.planar.internal.periodic;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.shape.PlanarShapes.Patch;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.planar.internal.mesh.Artwork;
import org.wavewright.solver.planar.internal.mesh.Seam;

/**
 * Finds the mirror or glide symmetry of a cell about its centre line. Waves of different symmetry may cross, so each kind
 * is solved apart, on half the metal.
 */
final class Symmetry {
    /** In units of the artwork's tolerance: outlines that are everywhere this near are the same. */
    private static final double SLACK = 20;

    private Symmetry() {}

    static List<Sector> sectorsOf(PlanarShapes cell, Artwork artwork) {
        Bounds x = cell.x();
        Span z = cell.z().span();
        var whole = new Seam(z, OptionalDouble.empty());
        boolean isOneMetal =
                cell.patches().stream().map(Patch::metal).distinct().count() == 1;
        if (x.low() == x.high() && isOneMetal) {
            Envelope extent = extentOf(artwork);
            double centre = x.low() == Boundary.OPEN
                    ? extent.centre().x
                    : x.span().low() + x.span().length() / 2;
            if (matches(artwork, extent, centre, 0)) {
                return Stream.of(Boundary.MAGNETIC, Boundary.ELECTRIC)
                        .map(plane -> new Bounds(new Span(centre, x.span().high()), plane, x.high()))
                        .map(half -> new Sector(within(cell, half, cell.z()), whole, 2))
                        .toList();
            }
            double middle = z.low() + z.length() / 2;
            if (matches(
                    artwork,
                    new Envelope(extent.getMinX(), extent.getMaxX(), z.low(), middle),
                    centre,
                    z.length() / 2)) {
                Bounds half = Bounds.cell(z.low(), middle);
                return List.of(new Sector(within(cell, x, half), new Seam(half.span(), OptionalDouble.of(centre)), 1));
            }
        }
        return List.of(new Sector(cell, whole, 1));
    }

    static Envelope extentOf(Artwork artwork) {
        var extent = new Envelope();
        for (int stratum = 0; stratum < artwork.strata().size(); stratum++) {
            extent.expandToInclude(artwork.area(stratum).getEnvelopeInternal());
        }
        return extent;
    }

    /** Whether the metal within a box, mirrored and shifted along z, is all the metal of the shifted box. */
    private static boolean matches(Artwork artwork, Envelope box, double centre, double shift) {
        var move = new AffineTransformation(-1, 0, 2 * centre, 0, 1, shift);
        var shifted = new Envelope(box);
        shifted.translate(0, shift);
        for (int stratum = 0; stratum < artwork.strata().size(); stratum++) {
            Geometry all = artwork.area(stratum);
            Geometry moved = move.transform(shift == 0 ? all : clip(all, box));
            Geometry there = shift == 0 ? all : clip(all, shifted);
            Geometry misfit = OverlayNGRobust.overlay(moved, there, OverlayNG.SYMDIFFERENCE);
            double slack = SLACK * artwork.tolerance();
            // The two tests of area only save work. A short link on a long line has little area, but is no sliver.
            if (misfit.getArea() > slack * there.getLength()
                    || misfit.getArea() > slack * slack
                            && !misfit.buffer(-slack / 2).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private static Geometry clip(Geometry area, Envelope box) {
        Geometry part = OverlayNGRobust.overlay(area, area.getFactory().toGeometry(box), OverlayNG.INTERSECTION);
        return area.getFactory().buildGeometry(PolygonExtracter.getPolygons(part));
    }

    private static PlanarShapes within(PlanarShapes cell, Bounds x, Bounds z) {
        return new PlanarShapes(x, z, cell.stack(), cell.patches(), List.of());
    }
}
