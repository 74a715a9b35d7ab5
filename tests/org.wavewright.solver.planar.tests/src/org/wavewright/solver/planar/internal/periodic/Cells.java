package org.wavewright.solver.planar.internal.periodic;

import java.util.List;
import java.util.stream.DoubleStream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.wavewright.core.product.Dispersion;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.shape.PlanarShapes.Patch;
import org.wavewright.physics.shape.Profile;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.Serpentine;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;

/** The cells that the tests solve. */
final class Cells {
    static final double MIL = 25.4e-6;
    static final double MM = 1e-3;

    private Cells() {}

    static Layer layer(double thickness, double permittivity) {
        return new Layer("layer", thickness, new IsotropicDielectric(permittivity, 0));
    }

    static LayerStack stack(Boundary top, Layer... layers) {
        return new LayerStack(List.of(layers), top, Metal.PERFECT);
    }

    static Patch sheet(Profile outline, double height) {
        return new Patch("sheet", outline, Span.at(height), Metal.PERFECT);
    }

    static PlanarShapes cell(Bounds x, double period, LayerStack stack, Patch... patches) {
        return new PlanarShapes(x, Bounds.cell(0, period), stack, List.of(patches), List.of());
    }

    static PlanarShapes meander(double length, double width, double gap, LayerStack stack) {
        return new Serpentine(
                        List.of(new Serpentine.Stretch(length, width)),
                        width + gap,
                        Span.at(stack.heightOf(1)),
                        stack.metal())
                .cell(stack);
    }

    static PlanarShapes courtney(Boundary top) {
        return meander(
                13.6398 * MM, 1.143 * MM, 1.4478 * MM, stack(top, layer(1.5748 * MM, 6.5), layer(2.51968 * MM, 1)));
    }

    static PlanarShapes shell(Bounds x) {
        return cell(
                x,
                80 * MIL,
                stack(Boundary.ELECTRIC, layer(220 * MIL, 9.8)),
                sheet(new Rectangle(0, 20 * MIL, 196 * MIL, 40 * MIL), 40 * MIL));
    }

    static Bounds endGaps(double gap) {
        return Bounds.walls(-gap, 196 * MIL + gap);
    }

    static Dispersion.Request branches(int count, double... degrees) {
        return Dispersion.Request.ofBranches(
                DoubleStream.of(degrees).map(Math::toRadians).toArray(), count);
    }

    static Dispersion solve(PlanarShapes cell, Dispersion.Request request) {
        return solve(cell, request, PeriodicLayout.USUAL_TOLERANCE);
    }

    static Dispersion solve(PlanarShapes cell, Dispersion.Request request, double tolerance) {
        return new PeriodicLayout(cell)
                .solve(request, tolerance, new NullProgressMonitor())
                .dispersion();
    }

    static Dispersion.Point point(Dispersion dispersion, int branch, int index) {
        return dispersion.branch(branch).orElseThrow().points().get(index);
    }

    /** Those of all branches, rising. */
    static double[] frequencies(Dispersion dispersion) {
        return dispersion.branches().stream()
                .flatMap(branch -> branch.points().stream())
                .mapToDouble(Dispersion.Point::frequency)
                .sorted()
                .toArray();
    }
}
