package org.wavewright.physics.material;

import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.Require;

/**
 * A non-magnetic dielectric whose optic axis is z.
 *
 * @param permittivity relative, across the axis
 * @param lossTangent across the axis
 * @param axialPermittivity relative, along the axis
 * @param axialLossTangent along the axis
 */
public record UniaxialCrystal(
        double permittivity, double lossTangent, double axialPermittivity, double axialLossTangent)
        implements MaterialModel {
    /** Refuses values that no passive dielectric has. */
    public UniaxialCrystal {
        Require.positive("relative permittivity", permittivity);
        Require.atLeast("loss tangent", lossTangent, 0);
        Require.positive("axial relative permittivity", axialPermittivity);
        Require.atLeast("axial loss tangent", axialLossTangent, 0);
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
    public MaterialTensors at(double frequency) {
        Complex across = new Complex(permittivity, -permittivity * lossTangent);
        Complex along = new Complex(axialPermittivity, -axialPermittivity * axialLossTangent);
        return new MaterialTensors(new GyrotropicTensor(across, across, along), GyrotropicTensor.UNIT);
    }
}
