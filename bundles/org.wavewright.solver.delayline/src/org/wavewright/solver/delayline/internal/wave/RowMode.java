package org.wavewright.solver.delayline.internal.wave;

import org.wavewright.numerics.Require;

/**
 * A mode of an endless row of equal conductors.
 *
 * @param impedance of one conductor, in ohms
 * @param permittivity effective and relative
 * @param lossTangent effective: G/ωC
 * @param skinResistance R/√f, in ohm/(m √Hz); the internal reactance is equal to R
 */
public record RowMode(double impedance, double permittivity, double lossTangent, double skinResistance) {
    public RowMode {
        Require.positive("the impedance of a section (ohm)", impedance);
        Require.positive("the effective permittivity of a section", permittivity);
        Require.atLeast("the loss tangent of a section", lossTangent, 0);
        Require.atLeast("the resistance of a section", skinResistance, 0);
    }

    /** A mode without loss. */
    public RowMode(double impedance, double permittivity) {
        this(impedance, permittivity, 0, 0);
    }

    boolean isLossy() {
        return lossTangent > 0 || skinResistance > 0;
    }

    RowMode withoutLoss() {
        return new RowMode(impedance, permittivity);
    }

    /** Returns the imaginary part that loss takes from {@link #loaded}. */
    double leakage() {
        return loaded() * lossTangent;
    }

    /** Returns R/√f times {@link #empty} squared. By Wheeler's rule that is a change of C0, so it is interpolated as C0 is. */
    double recession() {
        return skinResistance * empty() * empty();
    }

    /** Returns c times the capacitance per metre, in siemens. */
    double loaded() {
        return Math.sqrt(permittivity) / impedance;
    }

    /** Returns the same without the dielectrics. */
    double empty() {
        return 1 / (Math.sqrt(permittivity) * impedance);
    }
}
