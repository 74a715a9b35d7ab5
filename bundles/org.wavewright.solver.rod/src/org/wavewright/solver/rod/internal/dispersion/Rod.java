package org.wavewright.solver.rod.internal.dispersion;

import java.util.List;
import org.wavewright.numerics.Require;
import org.wavewright.physics.material.MaterialModel;

/**
 * An endless round rod of concentric layers, in air.
 *
 * @param layers from the core outwards
 */
public record Rod(List<Layer> layers) {
    /**
     * The core or a coating.
     *
     * @param thickness in metres; the core's is its radius
     * @param material what fills it
     */
    public record Layer(double thickness, MaterialModel material) {
        /** Refuses a negative thickness. */
        public Layer {
            Require.atLeast("thickness (m)", thickness, 0);
        }
    }

    /** Refuses a rod without a core. */
    public Rod {
        layers = List.copyOf(layers);
        if (layers.isEmpty()) {
            throw new IllegalArgumentException("a rod needs a core");
        }
        Require.positive("radius (m)", layers.get(0).thickness);
    }

    /** Returns the rod with a share of the bias in every layer. */
    public Rod withBiasScaled(double share) {
        return new Rod(layers.stream()
                .map(layer -> new Layer(layer.thickness, layer.material.withBiasScaled(share)))
                .toList());
    }

    /** Returns the frequency in hertz at and below which the model of some material does not hold. */
    public double lowestFrequency() {
        return layers.stream()
                .mapToDouble(layer -> layer.material.lowestFrequency())
                .max()
                .orElse(0);
    }
}
