package org.wavewright.solver.crosssection.internal.mesh;

/**
 * A dielectric.
 *
 * @param permittivity the real part of the relative permittivity
 * @param loss the permittivity times the loss tangent
 */
public record Medium(double permittivity, double loss) {
    static final Medium VACUUM = new Medium(1, 0);

    double magnitude() {
        return Math.hypot(permittivity, loss);
    }
}
