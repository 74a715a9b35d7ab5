package org.wavewright.physics.material;

import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.Require;

/**
 * A layer of another metal on a conductor.
 *
 * @param thickness in metres
 * @param conductivity in S/m
 * @param permeability relative, at low frequency
 * @param resonance in hertz: above it the permeability tends to 1; infinite if it is constant
 * @param damping of the resonance; 1 makes it Debye's relaxation
 */
public record Plating(double thickness, double conductivity, double permeability, double resonance, double damping) {
    public Plating {
        Require.atLeast("the thickness of a plating (m)", thickness, 0);
        Require.positive("the conductivity of a plating (S/m)", conductivity);
        Require.atLeast("the relative permeability of a plating", permeability, 1);
        Require.positive("the damping of a plating's resonance", damping);
        if (!(resonance > 0)) {
            throw new IllegalArgumentException("the resonance (Hz) must be positive, but is " + resonance);
        }
    }

    /** A plating that is not magnetic. */
    public Plating(double thickness, double conductivity) {
        this(thickness, conductivity, 1, Double.POSITIVE_INFINITY, 1);
    }

    /** Landau and Lifshitz's form. Source: Y. Shlepnev and S. McMorrow, IEEE EMC Symposium 2011, 524. */
    Complex permeabilityAt(double frequency) {
        double ratio = frequency / resonance;
        return new Complex(1, damping * ratio)
                .divide(new Complex(1 - ratio * ratio, 2 * damping * ratio))
                .multiply(permeability - 1)
                .add(1);
    }
}
