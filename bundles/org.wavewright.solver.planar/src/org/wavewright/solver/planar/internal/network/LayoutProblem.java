package org.wavewright.solver.planar.internal.network;

import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Envelope;
import org.wavewright.core.run.RunTime;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.shape.PlanarShapes.Patch;
import org.wavewright.physics.shape.Span;
import org.wavewright.solver.planar.internal.basis.Basis;
import org.wavewright.solver.planar.internal.fill.Band;
import org.wavewright.solver.planar.internal.fill.ThinMetal;
import org.wavewright.solver.planar.internal.mesh.Mesh;

/** A layout with its mesh, for a band. It takes milliseconds to make. */
public record LayoutProblem(PortedLayout layout, Mesh mesh, Band band) {
    /** The least electrical size that is solved. Below it the currents that carry no charge would be lost in rounding. */
    private static final double LEAST_RADIANS = 3e-4;

    /**
     * @param lowest in hertz; it may be 0
     * @throws IllegalArgumentException if the layout or its ports cannot be solved
     */
    public static LayoutProblem of(PlanarShapes shapes, double lowest, double highest) {
        double slowest = floorOf(shapes);
        double top = Math.max(highest, slowest);
        var layout = new PortedLayout(shapes, top);
        Mesh mesh = layout.mesh();
        return new LayoutProblem(layout, mesh, Band.of(shapes.stack(), mesh, Math.max(lowest, slowest), top));
    }

    /** The lowest frequency that is solved, in hertz. */
    double floor() {
        return floorOf(layout.shapes());
    }

    private static double floorOf(PlanarShapes shapes) {
        var extent = new Envelope();
        for (Patch patch : shapes.patches()) {
            Span x = patch.outline().u();
            Span z = patch.outline().v();
            extent.expandToInclude(new Envelope(x.low(), x.high(), z.low(), z.high()));
        }
        return LEAST_RADIANS
                * SPEED_OF_LIGHT
                / (2 * Math.PI * Math.max(extent.getDiameter(), shapes.stack().height()));
    }

    /** How long it takes to solve a sweep of so many frequencies. */
    public RunTime cost(int frequencies, double tolerance) {
        double order = Basis.of(mesh, LayoutSweep.firstRefinement(tolerance)).size();
        double solutions = Math.min(
                frequencies, 16 + 1.5 * band.densest() * layout.extent().getDiameter());
        double fill = layout.isBoxed() ? 6e-10 * Discretisation.harmonics(layout, band) : 3e-8;
        double seconds = 0.5 + 1.5e-3 * order + solutions * (0.005 + order * order * (fill + 5e-11 * order));
        return new RunTime(seconds, String.format(Locale.ROOT, "the mesh has %,.0f unknowns or more", order));
    }

    /** What hardware has and this model leaves out. */
    public List<String> omissions() {
        var omissions = new ArrayList<String>();
        PlanarShapes shapes = layout.shapes();
        omissions.add(ThinMetal.omission(shapes));
        if (shapes.patches().stream().noneMatch(patch -> patch.metal().isLossy())) {
            omissions.add("conductor loss");
        } else if (layout.isBoxed()) {
            omissions.add("loss in the side walls");
        }
        if (!mesh.vias().isEmpty()) {
            omissions.add("charge on the sides of vias");
        }
        if (!layout.isBoxed()) {
            omissions.add("the edges of the board");
        } else if (!layout.feeds().isEmpty()) {
            omissions.add("the feed-throughs in the walls, and their coupling to metal near them");
        }
        return omissions;
    }

    /** What is known before it is solved. */
    List<String> warnings() {
        var warnings = new ArrayList<>(layout.warnings());
        ThinMetal.thicknessWarning(mesh).ifPresent(warnings::add);
        if (layout.isBoxed()) {
            BoxResonances.warning(layout.shapes(), band).ifPresent(warnings::add);
        }
        if (mesh.vias().stream().anyMatch(via -> band.densest() * via.length() > Math.PI / 4)) {
            warnings.add(
                    "A via or a port to ground is longer than an eighth of a wavelength at the top of the band. Its"
                            + " current is taken as the same at all heights.");
        }
        return warnings;
    }

    /** The error in S that no refinement removes: that of the integrals, of the sources at walls, and of fading out the feeds. */
    double leastError() {
        double height = Arrays.stream(mesh.levels()).max().orElse(0);
        double radians = 2 * Math.PI * band.highest() / SPEED_OF_LIGHT * height;
        boolean hasTails = !layout.isBoxed() && !layout.feeds().isEmpty();
        return 1e-4 + layout.residue() + (hasTails ? 0.01 * radians * radians : 0);
    }
}
