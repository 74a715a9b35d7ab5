package org.wavewright.physics.material;

import org.apache.commons.math3.complex.Complex;

/**
 * Tensors on the straight way from one material's to another's, along which a mode can be followed. It is no law of
 * mixtures.
 *
 * @param share 0 at the first material, and 1 at the second
 */
public record BlendedMaterial(MaterialModel from, MaterialModel to, double share) implements MaterialModel {
    @Override
    public MaterialTensors at(double frequency) {
        MaterialTensors start = from.at(frequency);
        MaterialTensors end = to.at(frequency);
        return new MaterialTensors(
                mix(start.permittivity(), end.permittivity()), mix(start.permeability(), end.permeability()));
    }

    private GyrotropicTensor mix(GyrotropicTensor start, GyrotropicTensor end) {
        if (start.equals(end)) {
            return start;
        }
        return new GyrotropicTensor(
                mix(start.plus(), end.plus()), mix(start.minus(), end.minus()), mix(start.axial(), end.axial()));
    }

    private Complex mix(Complex start, Complex end) {
        return start.multiply(1 - share).add(end.multiply(share));
    }

    @Override
    public MaterialModel withBiasScaled(double biasShare) {
        return new BlendedMaterial(from.withBiasScaled(biasShare), to.withBiasScaled(biasShare), share);
    }

    @Override
    public double lowestFrequency() {
        return Math.max(from.lowestFrequency(), to.lowestFrequency());
    }
}
