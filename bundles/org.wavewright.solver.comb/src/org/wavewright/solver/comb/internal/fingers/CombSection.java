package org.wavewright.solver.comb.internal.fingers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wavewright.numerics.Require;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.Rectangle;
import org.wavewright.physics.shape.SectionShapes;
import org.wavewright.physics.shape.SectionShapes.Region;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.physics.stack.Layer;
import org.wavewright.physics.stack.LayerStack;

/**
 * A cut across the fingers of a comb, which lie side by side between two ground planes. Lengths are in metres.
 *
 * @param width of a finger
 * @param pitch from one finger to the next
 * @param thickness of a finger; may be 0
 * @param height from the floor to the underside of the fingers
 * @param planeSpacing from the floor to the cover
 * @param filling the dielectric everywhere but in the slab
 * @param slab the dielectric that lies on the floor
 * @param slabThickness 0 if there is none
 * @param metal of fingers and planes
 */
public record CombSection(
        double width,
        double pitch,
        double thickness,
        double height,
        double planeSpacing,
        IsotropicDielectric filling,
        IsotropicDielectric slab,
        double slabThickness,
        Metal metal) {
    private static final double ROUNDING = 1e-9;

    public CombSection {
        Require.positive("finger width (m)", width);
        Require.positive("gap between the fingers (m)", pitch - width);
        Require.atLeast("finger thickness (m)", thickness, 0);
        Require.positive("height of the fingers (m)", height);
        Require.positive("room above the fingers (m)", planeSpacing - height - thickness);
        Require.atLeast("slab thickness (m)", slabThickness, 0);
        Require.atLeast("room above the slab (m)", planeSpacing * (1 + ROUNDING) - slabThickness, 0);
    }

    /** Lossless fingers in one dielectric. */
    public static CombSection filled(
            double width, double pitch, double thickness, double height, double planeSpacing, double permittivity) {
        IsotropicDielectric filling = new IsotropicDielectric(permittivity, 0);
        return new CombSection(width, pitch, thickness, height, planeSpacing, filling, filling, 0, Metal.PERFECT);
    }

    /** Whether all modes of the fingers travel at one speed. */
    public boolean isUniform() {
        return slabThickness == 0 || isFilledBySlab() || slab.permittivity() == filling.permittivity();
    }

    /** The slab and the filling, between the planes. */
    public LayerStack stack() {
        List<Layer> layers = new ArrayList<>();
        if (slabThickness > 0) {
            layers.add(new Layer("slab", isFilledBySlab() ? planeSpacing : slabThickness, slab));
        }
        if (!isFilledBySlab()) {
            layers.add(new Layer("filling", planeSpacing - slabThickness, filling));
        }
        return new LayerStack(layers, Boundary.ELECTRIC, metal);
    }

    /** The cross-section of so many fingers. */
    public SectionShapes shapes(int fingers) {
        List<Region> regions = IntStream.range(0, fingers)
                .mapToObj(i -> new Region(
                        "finger " + (i + 1), new Rectangle(i * pitch, height, width, thickness), metal, false))
                .toList();
        return SectionShapes.in(stack(), regions);
    }

    private boolean isFilledBySlab() {
        return slabThickness >= planeSpacing * (1 - ROUNDING);
    }
}
