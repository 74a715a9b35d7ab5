package org.wavewright.physics.material;

import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.Require;

/**
 * A layer of another metal on a conductor.
 *
 * @param thickness in metres
 * @param conductivity in S/m
 * @param permeability relative, at low frequency
 * @param relaxation in hertz: where the permeability has fallen half way to 1, by Debye's law; infinite if it does not
 */
public record Plating(double thickness, double conductivity, double permeability, double relaxation) {
    public Plating {
        Require.atLeast("the thickness of a plating (m)", thickness, 0);
        Require.positive("the conductivity of a plating (S/m)", conductivity);
        Require.atLeast("the relative permeability of a plating", permeability, 1);
        if (!(relaxation > 0)) {
            throw new IllegalArgumentException("the relaxation frequency (Hz) must be positive, but is " + relaxation);
        }
    }

    /** A plating that is not magnetic. */
    public Plating(double thickness, double conductivity) {
        this(thickness, conductivity, 1, Double.POSITIVE_INFINITY);
    }

    Complex permeabilityAt(double frequency) {
        return new Complex(permeability - 1)
                .divide(new Complex(1, frequency / relaxation))
                .add(1);
    }
}
