package org.wavewright.core.material;

import org.apache.commons.math3.complex.Complex;

/**
 * The response that every solver takes: non-magnetic, and the same in every direction and at every frequency.
 *
 * @param permittivity the real part of the relative permittivity, at least 1
 */
public record ConstantDielectric(double permittivity, double lossTangent) implements MaterialResponse {
    @Override
    public Complex permittivity(double frequency, Polarisation polarisation) {
        return new Complex(permittivity, -permittivity * lossTangent);
    }
}
