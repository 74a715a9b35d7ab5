package org.wavewright.numerics.dense;

import org.eclipse.jdt.annotation.Nullable;

/** A back end. Its arguments have been checked, and no dimension is zero. A checkpoint may throw to cancel. */
public interface Kernels {
    /** Returns the product of A, with these rows, and B, with these columns. */
    double[] multiply(int rows, int columns, double[] a, double[] b, Runnable checkpoint);

    /** Returns room in which to factorise a matrix. */
    LuWorkspace luWorkspace(int order);

    /** Overwrites B with U⁻¹ L⁻¹ B. The factors share one matrix, which leaves out L's diagonal of ones. */
    void substitute(int order, double[] factors, double[] b, Runnable checkpoint);

    /**
     * Solves A x = λ B x for real values in any order, with xᴴ B x = 1. It may overwrite A and B.
     *
     * @param b positive definite, or null for the identity
     */
    Spectrum hermitian(int order, double[] a, double @Nullable [] b, boolean withVectors, Runnable checkpoint);

    /** Solves A x = λ x for values in any order, and vectors of any length. It may overwrite A. */
    Spectrum general(int order, double[] a, boolean withVectors, Runnable checkpoint);
}
