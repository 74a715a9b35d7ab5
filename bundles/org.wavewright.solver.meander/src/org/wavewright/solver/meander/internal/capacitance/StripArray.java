package org.wavewright.solver.meander.internal.capacitance;

import java.util.List;
import org.wavewright.numerics.Require;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;

/**
 * Cross-section of an endless array of infinitely thin strips on a grounded substrate. Lengths are in metres.
 *
 * @param width of one strip, w
 * @param gap between neighbouring strips
 * @param substrateHeight h1
 * @param topHeight h2, of the top wall above the ground plane
 * @param top electric or magnetic
 */
public record StripArray(
        double width,
        double gap,
        double substrateHeight,
        double topHeight,
        IsotropicDielectric substrate,
        Boundary top) {
    public StripArray {
        Require.positive("strip width (m)", width);
        Require.positive("gap (m)", gap);
        Require.positive("substrate height (m)", substrateHeight);
        Require.positive("height of the top wall above the substrate (m)", topHeight - substrateHeight);
        if (top != Boundary.ELECTRIC && top != Boundary.MAGNETIC) {
            throw new IllegalArgumentException("the top wall must be electric or magnetic, but is " + top);
        }
    }

    /** The substrate and the air above it, on perfect metal. */
    public LayerStack stack() {
        var air = new Layer("air", airHeight(), IsotropicDielectric.VACUUM);
        return new LayerStack(List.of(new Layer("substrate", substrateHeight, substrate), air), top, Metal.PERFECT);
    }

    /** Distance between the centres of neighbouring strips, p. */
    public double pitch() {
        return width + gap;
    }

    /** Thickness of the air between the strips and the top wall. */
    public double airHeight() {
        return topHeight - substrateHeight;
    }
}
