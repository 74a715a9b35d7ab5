package org.wavewright.solver.planar.internal.periodic;

import java.util.List;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Bounds;
import org.wavewright.physics.shape.PlanarShapes;
import org.wavewright.physics.shape.PlanarShapes.Patch;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.Serpentine;
import org.wavewright.physics.shape.Span;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;

/** The cells that the tests solve. */
final class Cells {
    static final double MIL = 25.4e-6;

    private Cells() {}

    static Layer layer(double thickness, double permittivity) {
        return new Layer("layer", thickness, new IsotropicDielectric(permittivity, 0));
    }

    static PlanarShapes meander(double length, double width, double gap, LayerStack stack) {
        return new Serpentine(
                        List.of(new Serpentine.Stretch(length, width)),
                        width + gap,
                        Span.at(stack.heightOf(1)),
                        stack.metal())
                .cell(stack);
    }

    static PlanarShapes courtney() {
        var stack =
                new LayerStack(List.of(layer(1.5748e-3, 6.5), layer(2.51968e-3, 1)), Boundary.MAGNETIC, Metal.PERFECT);
        return meander(13.6398e-3, 1.143e-3, 1.4478e-3, stack);
    }

    static PlanarShapes shell(double endGap) {
        var stack = new LayerStack(List.of(layer(220 * MIL, 9.8)), Boundary.ELECTRIC, Metal.PERFECT);
        var finger =
                new Patch("finger", new Rectangle(0, 20 * MIL, 196 * MIL, 40 * MIL), Span.at(40 * MIL), Metal.PERFECT);
        return new PlanarShapes(
                Bounds.walls(-endGap, 196 * MIL + endGap), Bounds.cell(0, 80 * MIL), stack, List.of(finger), List.of());
    }
}
