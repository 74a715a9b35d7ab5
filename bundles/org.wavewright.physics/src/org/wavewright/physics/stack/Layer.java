package org.wavewright.physics.stack;

import org.wavewright.numerics.Require;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.physics.material.MaterialModel;

/**
 * A horizontal layer that is as wide and as long as its structure.
 *
 * @param name what messages call it
 * @param thickness in metres
 */
public record Layer(String name, double thickness, MaterialModel material) {
    public Layer {
        Require.positive("the thickness of layer '" + name + "' (m)", thickness);
    }

    /**
     * The material, for the methods that know one permittivity and one loss tangent.
     *
     * @throws IllegalArgumentException if it is anisotropic, magnetic or dispersive
     */
    public IsotropicDielectric dielectric() {
        if (material instanceof IsotropicDielectric dielectric) {
            return dielectric;
        }
        throw new IllegalArgumentException("this method needs an isotropic dielectric that is the same at every"
                + " frequency, and that of layer '" + name + "' is not");
    }
}
