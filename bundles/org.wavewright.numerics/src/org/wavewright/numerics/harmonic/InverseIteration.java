package org.wavewright.numerics.harmonic;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;

/**
 * The eigenvectors of a real Hessenberg matrix H, by solving (H - value) x = b for a random b. Equal eigenvalues get
 * independent vectors, since each has another b. Source: G. H. Golub and C. F. Van Loan, <i>Matrix Computations</i>,
 * section 7.6.
 */
final class InverseIteration {
    private final double[][] hessenberg;
    private final Random random = new Random(1);

    /** The rows of H - value as they are eliminated, each followed by its entry of b. */
    private final double[][] real;

    private final double[][] imaginary;

    InverseIteration(double[][] hessenberg) {
        this.hessenberg = hessenberg;
        real = new double[hessenberg.length][hessenberg.length + 1];
        imaginary = new double[hessenberg.length][hessenberg.length + 1];
    }

    /** Returns the real and the imaginary part of an eigenvector with a norm of 1. */
    double[][] vector(Complex value) {
        int size = hessenberg.length;
        for (int row = 0; row < size; row++) {
            System.arraycopy(hessenberg[row], 0, real[row], 0, size);
            Arrays.fill(imaginary[row], 0);
            real[row][row] -= value.getReal();
            imaginary[row][row] = -value.getImaginary();
            real[row][size] = random.nextGaussian();
        }
        for (int row = 0; row + 1 < size; row++) {
            eliminateBelow(row);
        }
        double[][] x = {new double[size], new double[size]};
        for (int row = size - 1; row >= 0; row--) {
            double restReal = Rows.dot(x[0], real[row], row + 1) - Rows.dot(x[1], imaginary[row], row + 1);
            double restImaginary = Rows.dot(x[0], imaginary[row], row + 1) + Rows.dot(x[1], real[row], row + 1);
            Complex entry =
                    new Complex(real[row][size] - restReal, imaginary[row][size] - restImaginary).divide(pivot(row));
            x[0][row] = entry.getReal();
            x[1][row] = entry.getImaginary();
        }
        double norm = Math.sqrt(Rows.dot(x[0], x[0], 0) + Rows.dot(x[1], x[1], 0));
        Rows.scale(x[0], 1 / norm);
        Rows.scale(x[1], 1 / norm);
        return x;
    }

    private void eliminateBelow(int row) {
        if (entry(row + 1, row).abs() > entry(row, row).abs()) {
            swap(real, row);
            swap(imaginary, row);
        }
        Complex factor = entry(row + 1, row).divide(pivot(row));
        Rows.add(real[row + 1], -factor.getReal(), real[row], row + 1);
        Rows.add(real[row + 1], factor.getImaginary(), imaginary[row], row + 1);
        Rows.add(imaginary[row + 1], -factor.getReal(), imaginary[row], row + 1);
        Rows.add(imaginary[row + 1], -factor.getImaginary(), real[row], row + 1);
    }

    /** The matrix is singular on purpose, so a pivot that vanishes stands for a rounding error. */
    private Complex pivot(int row) {
        Complex pivot = entry(row, row);
        return pivot.abs() < Math.ulp(1.0) ? new Complex(Math.ulp(1.0)) : pivot;
    }

    private Complex entry(int row, int column) {
        return new Complex(real[row][column], imaginary[row][column]);
    }

    private static void swap(double[][] rows, int row) {
        double[] upper = rows[row];
        rows[row] = rows[row + 1];
        rows[row + 1] = upper;
    }
}
