package org.wavewright.solver.rod.internal.material;

/** The relative permittivity and permeability of a material at one frequency. */
public record Medium(GyrotropicTensor permittivity, GyrotropicTensor permeability) {
    /** What surrounds the rod. */
    public static final Medium AIR = new Medium(GyrotropicTensor.UNIT, GyrotropicTensor.UNIT);

    /** Returns the medium under the opposite bias. */
    public Medium mirrored() {
        return new Medium(permittivity.mirrored(), permeability.mirrored());
    }

    /** Returns the medium with the imaginary part of each eigenvalue dropped. */
    public Medium lossless() {
        return new Medium(permittivity.lossless(), permeability.lossless());
    }

    /** Returns the sum over both partial waves of |transverse wavenumber / axial wavenumber|, where these are large. */
    public double transverseSlopes() {
        return permittivity.transverseSlope() + permeability.transverseSlope();
    }

    /** Returns 1 if loss turns the transverse and axial elements alike, and 0 or less for a hyperbolic medium. */
    public double alignment() {
        return Math.min(permittivity.alignment(), permeability.alignment());
    }

    /** Whether the two senses of rotation feel different values. */
    public boolean isGyrotropic() {
        return permittivity.isGyrotropic() || permeability.isGyrotropic();
    }

    /** Whether both tensors are scalars. */
    public boolean isIsotropic() {
        return permittivity.isIsotropic() && permeability.isIsotropic();
    }

    /** Whether both tensors are Hermitian. */
    public boolean isLossless() {
        return permittivity.isLossless() && permeability.isLossless();
    }

    /** Whether an element is infinite or a diagonal one is zero, as at a resonance without loss. */
    public boolean isSingular() {
        return permittivity.isSingular() || permeability.isSingular();
    }

    /** Whether every eigenvalue has a positive real part, which bounds the phase constant. */
    public boolean isDefinite() {
        return permittivity.isDefinite() && permeability.isDefinite();
    }

    /** Whether every diagonal element has a positive real part. */
    public boolean hasPositiveDiagonal() {
        return permittivity.hasPositiveDiagonal() && permeability.hasPositiveDiagonal();
    }

    /** Whether the transverse and axial elements oppose each other, so that the modes go on without end. */
    public boolean isHyperbolic() {
        return permittivity.isHyperbolic() || permeability.isHyperbolic();
    }
}
