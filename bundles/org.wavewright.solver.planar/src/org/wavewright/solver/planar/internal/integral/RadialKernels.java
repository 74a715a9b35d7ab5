package org.wavewright.solver.planar.internal.integral;

import org.wavewright.solver.planar.internal.basis.Basis;

/**
 * Real functions of the distance in the plan between two strata, each at worst singular as 1/ρ and the same either way
 * round. Scalar kernels act between the scalar parts of a {@link Basis}, and vector kernels between its currents.
 */
public interface RadialKernels {
    int scalarCount();

    int vectorCount();

    /** Gives the scalar kernels, and after them the vector ones. Any thread may call it. */
    void evaluate(int stratumA, int stratumB, double rho, double[] out);

    /** The distance in metres beyond which all are zero; it may be infinite. */
    double range();

    /** How fast they vary away from ρ = 0, in rad/m. */
    double wavenumber();
}
