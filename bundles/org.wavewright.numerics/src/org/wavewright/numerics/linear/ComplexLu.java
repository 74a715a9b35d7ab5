package org.wavewright.numerics.linear;

import org.apache.commons.math3.complex.Complex;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.numerics.dense.BlockedLu;
import org.wavewright.numerics.dense.Interleaved;
import org.wavewright.numerics.dense.Kernels;
import org.wavewright.numerics.dense.RowScaling;
import org.wavewright.numerics.dense.Tiles;

/**
 * The LU factors of a {@link ComplexMatrix}, by partial pivoting on rows scaled to a largest entry of one. Any number of
 * threads may solve with them at once.
 */
public final class ComplexLu {
    private final int order;
    private final double[] factors;
    private final RowScaling scaling;
    private final int[] pivots;
    private final double[] reciprocals;
    private final double smallestPivot;
    private final @Nullable Kernels kernels;

    /** Takes over the matrix's memory. Without kernels it uses plain loops. */
    ComplexLu(ComplexMatrix matrix, @Nullable Kernels kernels, Runnable checkpoint) {
        this.kernels = kernels;
        order = matrix.order();
        factors = matrix.entries;
        scaling = new RowScaling(order, factors);
        pivots = new int[order];
        reciprocals = new double[2 * order];
        if (!Double.isFinite(scaling.norm())) {
            smallestPivot = Double.NaN;
            return;
        }
        if (kernels == null) {
            for (int start = 0; start < factors.length; start += 2 * order) {
                scaling.apply(factors, start, factors, start);
            }
            Interleaved.factorise(factors, pivots, reciprocals);
        } else {
            BlockedLu.factorise(factors, scaling, pivots, kernels, checkpoint);
            for (int k = 0; k < order; k++) {
                Interleaved.invert(factors, 2 * (k * order + k), reciprocals, 2 * k);
            }
        }
        smallestPivot = findSmallestPivot();
    }

    /**
     * Returns the smallest pivot relative to its row, or NaN if an entry is not finite. It costs nothing, and is mostly near
     * the rounding error if the matrix is singular; {@link #isSingular} is the surer test.
     */
    public double smallestPivot() {
        return smallestPivot;
    }

    /**
     * Estimates the condition number in the maximum norm of the matrix with its rows scaled, at the cost of a few solutions.
     * A solution's relative error is at most about 10⁻¹⁶ times this. It is seldom off by a factor of three, and is infinite if a
     * pivot is zero or an entry is not finite.
     */
    public double conditionEstimate() {
        if (!(smallestPivot > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        // Exchanging rows changes no norm, and the maximum norm of a matrix is the 1-norm of its adjoint.
        double estimate = scaling.norm()
                * NormEstimate.of(
                        order,
                        x -> Interleaved.substituteAdjoint(factors, reciprocals, x),
                        x -> Interleaved.substitute(factors, reciprocals, x, 0));
        return Double.isNaN(estimate) ? Double.POSITIVE_INFINITY : estimate;
    }

    /** Tells whether the condition is so poor that a solution may have no correct digit. */
    public boolean isSingular() {
        return conditionEstimate() * Math.ulp(1.0) >= 1;
    }

    /**
     * Returns the natural logarithm of the determinant, on any branch: minus infinity if a pivot is zero, and NaN if an entry
     * is not finite.
     */
    public Complex logDeterminant() {
        if (!(smallestPivot > 0)) {
            return smallestPivot == 0 ? new Complex(Double.NEGATIVE_INFINITY) : Complex.NaN;
        }
        double logModulus = 0;
        Complex phase = Complex.ONE;
        for (int k = 0; k < order; k++) {
            Complex reciprocal = new Complex(reciprocals[2 * k], reciprocals[2 * k + 1]);
            logModulus -= Math.log(reciprocal.abs() * scaling.factor(k));
            phase = phase.multiply(reciprocal.conjugate().divide(reciprocal.abs() * (pivots[k] == k ? 1 : -1)));
        }
        return new Complex(logModulus, phase.getArgument());
    }

    /**
     * Overwrites a vector b with the solution of A x = b.
     *
     * @throws ArithmeticException if a pivot is zero or an entry of A is not finite
     */
    public void solveInPlace(double[] b) {
        overwrite(new ComplexMatrix(order, 1, b), Tiles.UNCHECKED);
    }

    /**
     * Returns X with A X = B. Many columns at once are much quicker than one at a time.
     *
     * @throws ArithmeticException if a pivot is zero or an entry of A is not finite
     */
    public ComplexMatrix solve(ComplexMatrix b) {
        return solve(b, Tiles.UNCHECKED);
    }

    /** The same as {@link #solve(ComplexMatrix)}, and can be cancelled. */
    public ComplexMatrix solve(ComplexMatrix b, Runnable checkpoint) {
        ComplexMatrix x = b.copy();
        overwrite(x, checkpoint);
        return x;
    }

    private void overwrite(ComplexMatrix b, Runnable checkpoint) {
        if (b.rows() != order) {
            throw new IllegalArgumentException("a " + b + " is no right-hand side of " + order + " equations");
        }
        if (!(smallestPivot > 0)) {
            throw new ArithmeticException("the matrix of order " + order
                    + (smallestPivot == 0 ? " is singular" : " has an entry that is not finite"));
        }
        double[] x = b.entries;
        for (int start = 0; start < x.length; start += 2 * order) {
            scaling.apply(x, start, x, start);
            for (int k = 0; k < order; k++) {
                Interleaved.swap(x, start + 2 * k, start + 2 * pivots[k]);
            }
        }
        Kernels blocked = kernels;
        if (blocked != null && b.columns() >= DenseBackEnd.FEWEST_COLUMNS) {
            blocked.substitute(order, factors, x, checkpoint);
            return;
        }
        for (int start = 0; start < x.length; start += 2 * order) {
            checkpoint.run();
            Interleaved.substitute(factors, reciprocals, x, start);
        }
    }

    /** One whose reciprocal would overflow counts as zero. */
    private double findSmallestPivot() {
        double smallest = 1;
        for (int k = 0; k < order; k++) {
            smallest = Math.min(smallest, Interleaved.magnitude(factors, 2 * (k * order + k)));
        }
        return smallest >= Double.MIN_NORMAL ? smallest : 0;
    }
}
