package org.wavewright.physics.material;

import org.wavewright.numerics.Require;

/**
 * A non-magnetic dielectric that is the same in every direction and at every frequency.
 *
 * @param permittivity the real part of the relative permittivity
 */
public record IsotropicDielectric(double permittivity, double lossTangent) implements MaterialModel {
    public static final IsotropicDielectric VACUUM = new IsotropicDielectric(1, 0);

    public IsotropicDielectric {
        Require.atLeast("relative permittivity", permittivity, 1);
        Require.atLeast("loss tangent", lossTangent, 0);
    }

    /** Minus the imaginary part of the relative permittivity. */
    public double lossFactor() {
        return permittivity * lossTangent;
    }

    @Override
    public boolean isDielectric() {
        return true;
    }

    @Override
    public boolean isDispersive() {
        return false;
    }

    @Override
    public IsotropicDielectric nominal() {
        return this;
    }

    @Override
    public MaterialTensors at(double frequency) {
        return new MaterialTensors(GyrotropicTensor.isotropic(permittivity, lossTangent), GyrotropicTensor.UNIT);
    }
}
