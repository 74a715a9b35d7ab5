package org.wavewright.core.material;

import org.apache.commons.math3.complex.Complex;

/**
 * The relative permittivity and permeability of a passive material, at every frequency above zero, in hertz. It holds
 * no part of the model, and is asked from several threads. Make it a record, so that work with it can be stored.
 */
public interface MaterialResponse {
    /** The fields that a material symmetric about z, the direction of the wave and of a bias, answers with a scalar. */
    enum Polarisation {
        /** Turning right-handed about +z. */
        RIGHT_HANDED,
        /** Turning the other way. */
        LEFT_HANDED,
        /** Along z. */
        AXIAL
    }

    /** An isotropic material gives the same for every polarisation. */
    Complex permittivity(double frequency, Polarisation polarisation);

    /** As {@link #permittivity}. */
    default Complex permeability(double frequency, Polarisation polarisation) {
        return Complex.ONE;
    }

    /** The material with a share of its bias, from 0 to 1. Without it, a gyrotropic one gives no differential phase shift. */
    default MaterialResponse withBiasScaled(double share) {
        return this;
    }
}
