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
     * The material's {@link MaterialModel#nominal} values.
     *
     * @throws IllegalArgumentException if it has none
     */
    public IsotropicDielectric dielectric() {
        try {
            return material.nominal();
        } catch (IllegalArgumentException none) {
            throw new IllegalArgumentException(none.getMessage() + ", and that of layer '" + name + "' is not", none);
        }
    }
}
