package org.wavewright.solver.crosssection.internal.block;

import static org.wavewright.numerics.linear.ComplexMatrix.ofRows;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.RealMatrix;

/** An immutable square complex matrix, row by row. */
final class ComplexMatrix {
    private final int size;
    private final double[] entries;

    private ComplexMatrix(int size) {
        this.size = size;
        entries = new double[2 * size * size];
    }

    static ComplexMatrix of(RealMatrix real) {
        var square = new ComplexMatrix(real.getRowDimension());
        for (int i = 0; i < square.size * square.size; i++) {
            square.entries[2 * i] = real.getEntry(i / square.size, i % square.size);
        }
        return square;
    }

    static ComplexMatrix diagonal(Complex[] values) {
        var square = new ComplexMatrix(values.length);
        for (int i = 0; i < values.length; i++) {
            square.entries[2 * i * (values.length + 1)] = values[i].getReal();
            square.entries[2 * i * (values.length + 1) + 1] = values[i].getImaginary();
        }
        return square;
    }

    Complex get(int row, int column) {
        return new Complex(entries[2 * (row * size + column)], entries[2 * (row * size + column) + 1]);
    }

    ComplexMatrix times(double real, double imaginary) {
        var product = new ComplexMatrix(size);
        for (int i = 0; i < entries.length; i += 2) {
            product.entries[i] = real * entries[i] - imaginary * entries[i + 1];
            product.entries[i + 1] = real * entries[i + 1] + imaginary * entries[i];
        }
        return product;
    }

    ComplexMatrix times(ComplexMatrix right) {
        var product = new ComplexMatrix(size);
        int width = 2 * size;
        for (int row = 0; row < size; row++) {
            for (int k = 0; k < size; k++) {
                double real = entries[row * width + 2 * k];
                double imaginary = entries[row * width + 2 * k + 1];
                for (int j = 0; j < width && (real != 0 || imaginary != 0); j += 2) {
                    double otherReal = right.entries[k * width + j];
                    double otherImaginary = right.entries[k * width + j + 1];
                    product.entries[row * width + j] += real * otherReal - imaginary * otherImaginary;
                    product.entries[row * width + j + 1] += real * otherImaginary + imaginary * otherReal;
                }
            }
        }
        return product;
    }

    ComplexMatrix plus(ComplexMatrix other) {
        var sum = new ComplexMatrix(size);
        Arrays.setAll(sum.entries, i -> entries[i] + other.entries[i]);
        return sum;
    }

    ComplexMatrix minus(ComplexMatrix other) {
        return plus(other.times(-1, 0));
    }

    /** Returns this times the inverse of the divisor. */
    ComplexMatrix over(ComplexMatrix divisor) {
        ComplexMatrix quotient = transposed();
        var factors = ofRows(size, size, divisor.transposed().entries).lu();
        double[] solution = factors.solve(ofRows(size, size, quotient.entries)).toRows();
        System.arraycopy(solution, 0, quotient.entries, 0, solution.length);
        return quotient.transposed();
    }

    ComplexMatrix transposed() {
        var transposed = new ComplexMatrix(size);
        for (int i = 0; i < size * size; i++) {
            System.arraycopy(entries, 2 * i, transposed.entries, 2 * (i % size * size + i / size), 2);
        }
        return transposed;
    }

    /** Returns a bound on the size of the eigenvalues. */
    double norm() {
        double largest = 0;
        for (int row = 0; row < size; row++) {
            double sum = 0;
            for (int j = 2 * size * row; j < 2 * size * (row + 1); j++) {
                sum += Math.abs(entries[j]);
            }
            largest = Math.max(largest, sum);
        }
        return largest;
    }
}
