package org.wavewright.solver.planar.internal.fill;

import java.util.List;
import org.wavewright.numerics.Phasor;
import org.wavewright.numerics.linear.ComplexMatrix;

/** A symmetric complex matrix as rows of real and of imaginary parts, along which sums are quick. */
public record SplitMatrix(double[][] re, double[][] im) {
    SplitMatrix(int order) {
        this(new double[order][order], new double[order][order]);
    }

    /** Adds a number times a real matrix. */
    void add(Phasor factor, double[][] real) {
        for (int row = 0; row < re.length; row++) {
            add(re[row], factor.re(), real[row], re.length);
            add(im[row], factor.im(), real[row], re.length);
        }
    }

    /** Adds a multiple of the first entries of one row to another. */
    static void add(double[] sum, double factor, double[] row, int count) {
        if (factor != 0) {
            for (int i = 0; i < count; i++) {
                sum[i] += factor * row[i];
            }
        }
    }

    /** Adds its transpose to it. */
    void addTranspose() {
        for (double[][] part : List.of(re, im)) {
            for (int row = 0; row < part.length; row++) {
                for (int column = 0; column <= row; column++) {
                    part[row][column] += part[column][row];
                    part[column][row] = part[row][column];
                }
            }
        }
    }

    /** Some of its rows and the same columns, with a border of zeros after them. */
    public ComplexMatrix picked(int[] indices, int border) {
        var picked = new ComplexMatrix(indices.length + border, indices.length + border);
        for (int column = 0; column < indices.length; column++) {
            pick(indices, column, picked);
        }
        return picked;
    }

    private void pick(int[] indices, int column, ComplexMatrix picked) {
        double[] real = re[indices[column]];
        double[] imaginary = im[indices[column]];
        for (int row = 0; row < indices.length; row++) {
            picked.set(row, column, real[indices[row]], imaginary[indices[row]]);
        }
    }

    /** Its leading block times a vector, which has real and imaginary parts in turn and is mostly zero. */
    public double[] times(double[] vector, int order) {
        double[] product = new double[2 * order];
        for (int row = 0; row < order; row++) {
            double x = vector[2 * row];
            double y = vector[2 * row + 1];
            for (int column = 0; column < order && (x != 0 || y != 0); column++) {
                product[2 * column] += x * re[row][column] - y * im[row][column];
                product[2 * column + 1] += x * im[row][column] + y * re[row][column];
            }
        }
        return product;
    }
}
