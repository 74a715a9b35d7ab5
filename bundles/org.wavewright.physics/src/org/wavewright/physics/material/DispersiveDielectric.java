package org.wavewright.physics.material;

import org.apache.commons.math3.complex.Complex;

/** An isotropic, non-magnetic dielectric whose permittivity is a causal function of frequency. */
public interface DispersiveDielectric extends MaterialModel {
    /** Returns the relative permittivity at a frequency in hertz, which may be zero. */
    Complex valueAt(double frequency);

    @Override
    default MaterialTensors at(double frequency) {
        Complex value = valueAt(frequency);
        return new MaterialTensors(new GyrotropicTensor(value, value, value), GyrotropicTensor.UNIT);
    }

    @Override
    default boolean isDielectric() {
        return true;
    }
}
