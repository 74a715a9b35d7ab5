package org.wavewright.numerics.linear;

import org.apache.commons.math3.complex.Complex;

/**
 * LU factors of a dense complex matrix, by Gaussian elimination with partial pivoting on rows scaled to a largest entry
 * of one. Matrices are stored row by row, each entry as its real part followed by its imaginary part.
 */
public final class ComplexLu {
    private final int size;
    private final double[] factors;
    private final double[] rowScale;
    private final int[] swappedWith;
    private double smallestPivot = 1;

    /** Factorises a square matrix of the given size, which is left as it is. */
    public ComplexLu(int size, double[] matrix) {
        if (matrix.length != 2 * size * size) {
            throw new IllegalArgumentException(
                    "a complex matrix of size " + size + " cannot have " + matrix.length + " numbers");
        }
        this.size = size;
        factors = matrix.clone();
        rowScale = new double[size];
        swappedWith = new int[size];
        scaleRows();
        for (int k = 0; k < size && smallestPivot > 0; k++) {
            eliminate(k);
        }
    }

    /** Returns the smallest pivot relative to its row: near the rounding error if the matrix is singular. */
    public double smallestPivot() {
        return smallestPivot;
    }

    /** Returns the natural logarithm of the determinant, on any branch; minus infinity if a pivot is zero. */
    public Complex logDeterminant() {
        if (smallestPivot == 0) {
            return new Complex(Double.NEGATIVE_INFINITY);
        }
        double logModulus = 0;
        Complex phase = Complex.ONE;
        for (int k = 0; k < size; k++) {
            int diagonal = 2 * (k * size + k);
            Complex reciprocal = new Complex(factors[diagonal], factors[diagonal + 1]);
            logModulus -= Math.log(reciprocal.abs() * rowScale[k]);
            phase = phase.multiply(reciprocal.conjugate().divide(reciprocal.abs() * (swappedWith[k] == k ? 1 : -1)));
        }
        return new Complex(logModulus, phase.getArgument());
    }

    /**
     * Overwrites B with the solution X of A X = B.
     *
     * @param columns how many columns B has
     * @throws IllegalStateException if a pivot is zero
     */
    public void solve(double[] b, int columns) {
        if (!(smallestPivot > 0)) {
            throw new IllegalStateException("the matrix is singular");
        }
        int width = 2 * columns;
        for (int row = 0; row < size; row++) {
            multiply(b, row * width, width, rowScale[row], 0);
        }
        for (int row = 0; row < size; row++) {
            swap(b, row * width, swappedWith[row] * width, width);
            for (int k = 0; k < row; k++) {
                int at = 2 * (row * size + k);
                subtract(b, row * width, k * width, width, factors[at], factors[at + 1]);
            }
        }
        for (int row = size - 1; row >= 0; row--) {
            for (int k = row + 1; k < size; k++) {
                int at = 2 * (row * size + k);
                subtract(b, row * width, k * width, width, factors[at], factors[at + 1]);
            }
            int diagonal = 2 * (row * size + row);
            multiply(b, row * width, width, factors[diagonal], factors[diagonal + 1]);
        }
    }

    private void scaleRows() {
        for (int row = 0; row < size; row++) {
            double largest = 0;
            for (int column = 0; column < size; column++) {
                largest = Math.max(largest, magnitude(row, column));
            }
            rowScale[row] = largest > 0 ? 1 / largest : 1;
            multiply(factors, 2 * row * size, 2 * size, rowScale[row], 0);
        }
    }

    /** Clears column k below the diagonal, and leaves the pivot's reciprocal on the diagonal. */
    private void eliminate(int k) {
        int best = k;
        for (int row = k + 1; row < size; row++) {
            if (magnitude(row, k) > magnitude(best, k)) {
                best = row;
            }
        }
        swappedWith[k] = best;
        swap(factors, 2 * k * size, 2 * best * size, 2 * size);
        smallestPivot = Math.min(smallestPivot, magnitude(k, k));
        int diagonal = 2 * (k * size + k);
        double norm = factors[diagonal] * factors[diagonal] + factors[diagonal + 1] * factors[diagonal + 1];
        factors[diagonal] /= norm;
        factors[diagonal + 1] /= -norm;
        for (int row = k + 1; row < size; row++) {
            int at = 2 * (row * size + k);
            multiply(factors, at, 2, factors[diagonal], factors[diagonal + 1]);
            subtract(factors, at + 2, diagonal + 2, 2 * (size - k - 1), factors[at], factors[at + 1]);
        }
    }

    private double magnitude(int row, int column) {
        int at = 2 * (row * size + column);
        return Math.abs(factors[at]) + Math.abs(factors[at + 1]);
    }

    private static void subtract(double[] values, int target, int source, int length, double re, double im) {
        if (re == 0 && im == 0) {
            return;
        }
        for (int i = 0; i < length; i += 2) {
            double x = values[source + i];
            double y = values[source + i + 1];
            values[target + i] -= re * x - im * y;
            values[target + i + 1] -= re * y + im * x;
        }
    }

    private static void multiply(double[] values, int start, int length, double re, double im) {
        for (int i = start; i < start + length; i += 2) {
            double x = values[i];
            values[i] = re * x - im * values[i + 1];
            values[i + 1] = re * values[i + 1] + im * x;
        }
    }

    private static void swap(double[] values, int first, int second, int length) {
        for (int i = 0; i < length && first != second; i++) {
            double kept = values[first + i];
            values[first + i] = values[second + i];
            values[second + i] = kept;
        }
    }
}
