package org.wavewright.solver.rod.internal.dispersion;

import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.physics.material.GyrotropicTensor;
import org.wavewright.physics.material.MaterialTensors;

/** What the search for modes needs to know about the tensors of a layer. */
public final class TensorTraits {
    private TensorTraits() {}

    /** Returns the tensors under the opposite bias. */
    static MaterialTensors mirrored(MaterialTensors medium) {
        return each(medium, tensor -> new GyrotropicTensor(tensor.minus(), tensor.plus(), tensor.axial()));
    }

    /** Returns the tensors with the imaginary part of each eigenvalue dropped. */
    static MaterialTensors lossless(MaterialTensors medium) {
        return each(medium, t -> new GyrotropicTensor(real(t.plus()), real(t.minus()), real(t.axial())));
    }

    /** Returns the largest modulus of an eigenvalue. */
    static double largest(GyrotropicTensor tensor) {
        return Math.max(
                Math.max(tensor.plus().abs(), tensor.minus().abs()),
                tensor.axial().abs());
    }

    /** Returns the sum over both partial waves of |transverse wavenumber / axial wavenumber|, where these are large. */
    public static double transverseSlopes(MaterialTensors medium) {
        return slope(medium.permittivity()) + slope(medium.permeability());
    }

    /** Returns 1 if loss turns the transverse and axial elements alike, and 0 or less for a hyperbolic medium. */
    static double alignment(MaterialTensors medium) {
        return Math.min(
                Math.cos(anisotropy(medium.permittivity()).getArgument()),
                Math.cos(anisotropy(medium.permeability()).getArgument()));
    }

    /** Whether the two senses of rotation feel different values. */
    public static boolean isGyrotropic(MaterialTensors medium) {
        return either(medium, t -> t.plus().subtract(t.minus()).abs() != 0);
    }

    /** Whether both tensors are scalars. */
    static boolean isIsotropic(MaterialTensors medium) {
        return !isGyrotropic(medium)
                && both(medium, t -> t.plus().subtract(t.axial()).abs() == 0);
    }

    /** Whether both tensors are Hermitian. */
    public static boolean isLossless(MaterialTensors medium) {
        return everyEigenvalue(medium, value -> value.getImaginary() == 0);
    }

    /** Whether an element is infinite or a diagonal one is zero, as at a resonance without loss. */
    public static boolean isSingular(MaterialTensors medium) {
        return either(
                medium,
                t -> !Double.isFinite(largest(t))
                        || t.diagonal().abs() == 0
                        || t.axial().abs() == 0);
    }

    /** Whether every eigenvalue has a positive real part, which bounds the phase constant. */
    public static boolean isDefinite(MaterialTensors medium) {
        return everyEigenvalue(medium, value -> value.getReal() > 0);
    }

    /** Whether every diagonal element has a positive real part. */
    public static boolean hasPositiveDiagonal(MaterialTensors medium) {
        return both(medium, t -> t.diagonal().getReal() > 0 && t.axial().getReal() > 0);
    }

    /** Whether the transverse and axial elements oppose each other, so that the modes go on without end. */
    public static boolean isHyperbolic(MaterialTensors medium) {
        return either(medium, tensor -> anisotropy(tensor).getReal() < 0);
    }

    private static Complex real(Complex value) {
        return new Complex(value.getReal());
    }

    private static double slope(GyrotropicTensor tensor) {
        return Math.sqrt(tensor.axial().abs() / tensor.diagonal().abs());
    }

    private static Complex anisotropy(GyrotropicTensor tensor) {
        return tensor.diagonal().divide(tensor.axial());
    }

    private static MaterialTensors each(MaterialTensors medium, UnaryOperator<GyrotropicTensor> change) {
        return new MaterialTensors(change.apply(medium.permittivity()), change.apply(medium.permeability()));
    }

    private static boolean everyEigenvalue(MaterialTensors medium, Predicate<Complex> test) {
        return both(medium, t -> test.test(t.plus()) && test.test(t.minus()) && test.test(t.axial()));
    }

    private static boolean both(MaterialTensors medium, Predicate<GyrotropicTensor> test) {
        return test.test(medium.permittivity()) && test.test(medium.permeability());
    }

    private static boolean either(MaterialTensors medium, Predicate<GyrotropicTensor> test) {
        return test.test(medium.permittivity()) || test.test(medium.permeability());
    }
}
