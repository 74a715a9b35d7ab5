package org.wavewright.physics.material;

import org.apache.commons.math3.complex.Complex;

/**
 * A dielectric whose axis is the board's normal y, as a woven laminate or C-plane sapphire.
 *
 * @param inPlane an isotropic dielectric, which fields along x and z feel
 * @param normal the one that a field along y feels
 */
public record UniaxialBoard(MaterialModel inPlane, MaterialModel normal) implements MaterialModel {
    @Override
    public MaterialTensors at(double frequency) {
        throw new IllegalArgumentException(
                "this method takes no dielectric whose axis is the normal of a board; leave out its in-plane values");
    }

    @Override
    public boolean isDielectric() {
        return true;
    }

    @Override
    public Permittivity permittivityAt(double frequency) {
        Complex along = inPlane.permittivityAt(frequency).x();
        return new Permittivity(along, normal.permittivityAt(frequency).y(), along);
    }

    @Override
    public boolean isDispersive() {
        return inPlane.isDispersive() || normal.isDispersive();
    }

    @Override
    public IsotropicDielectric nominal() {
        return normal.nominal();
    }
}
