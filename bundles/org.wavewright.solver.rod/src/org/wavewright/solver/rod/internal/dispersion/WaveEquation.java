package org.wavewright.solver.rod.internal.dispersion;

import org.apache.commons.math3.complex.Complex;
import org.wavewright.physics.material.MaterialTensors;

/** Maxwell's equations in one layer, for an azimuthal index of zero or more. */
sealed interface WaveEquation permits IsotropicEquation, GyrotropicEquation {
    static WaveEquation of(MaterialTensors medium, int order) {
        return TensorTraits.isIsotropic(medium) ? new IsotropicEquation(medium, order) : new GyrotropicEquation(medium);
    }

    /** Returns the partial waves for an effective index n, given with w&sup2; because n rounds to 1 near cutoff. */
    LayerWaves solve(Complex index, Complex decaySquared);
}
