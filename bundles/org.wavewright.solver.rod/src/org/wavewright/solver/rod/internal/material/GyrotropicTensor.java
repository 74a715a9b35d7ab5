package org.wavewright.solver.rod.internal.material;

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

    /** Returns the largest modulus of an eigenvalue. */
    public double largest() {
        return Math.max(Math.max(plus.abs(), minus.abs()), axial.abs());
    }

    double transverseSlope() {
        return Math.sqrt(axial.abs() / diagonal().abs());
    }

    /** The cosine of the angle between the diagonal and axial elements in the complex plane. */
    double alignment() {
        return Math.cos(diagonal().divide(axial).getArgument());
    }

    GyrotropicTensor mirrored() {
        return new GyrotropicTensor(minus, plus, axial);
    }

    GyrotropicTensor lossless() {
        return new GyrotropicTensor(
                new Complex(plus.getReal()), new Complex(minus.getReal()), new Complex(axial.getReal()));
    }

    GyrotropicTensor towards(GyrotropicTensor other, double share) {
        return new GyrotropicTensor(
                mix(plus, other.plus, share), mix(minus, other.minus, share), mix(axial, other.axial, share));
    }

    private static Complex mix(Complex from, Complex to, double share) {
        return from.multiply(1 - share).add(to.multiply(share));
    }

    boolean isGyrotropic() {
        return plus.subtract(minus).abs() != 0;
    }

    boolean isIsotropic() {
        return !isGyrotropic() && plus.subtract(axial).abs() == 0;
    }

    boolean isLossless() {
        return plus.getImaginary() == 0 && minus.getImaginary() == 0 && axial.getImaginary() == 0;
    }

    boolean isSingular() {
        return !Double.isFinite(largest()) || diagonal().abs() == 0 || axial.abs() == 0;
    }

    boolean isDefinite() {
        return plus.getReal() > 0 && minus.getReal() > 0 && axial.getReal() > 0;
    }

    boolean hasPositiveDiagonal() {
        return diagonal().getReal() > 0 && axial.getReal() > 0;
    }

    boolean isHyperbolic() {
        return diagonal().divide(axial).getReal() < 0;
    }
}
