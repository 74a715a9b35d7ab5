package org.wavewright.physics.material;

import org.apache.commons.math3.complex.Complex;

/**
 * The relative tensor [[d, jg, 0], [-jg, d, 0], [0, 0, axial]], held by its eigenvalues, of which only one is large at
 * a resonance.
 *
 * @param plus d + g, felt by a field that turns right-handed about +z
 * @param minus d - g
 * @param axial the zz element
 */
public record GyrotropicTensor(Complex plus, Complex minus, Complex axial) {
    /** The tensor of vacuum. */
    public static final GyrotropicTensor UNIT = isotropic(1, 0);

    /** Returns the scalar value (1 - j lossTangent) as a tensor. */
    public static GyrotropicTensor isotropic(double value, double lossTangent) {
        Complex scalar = new Complex(value, -value * lossTangent);
        return new GyrotropicTensor(scalar, scalar, scalar);
    }

    /** Returns d. */
    public Complex diagonal() {
        return plus.add(minus).divide(2);
    }

    /** Returns g. */
    public Complex gyration() {
        return plus.subtract(minus).divide(2);
    }
}
