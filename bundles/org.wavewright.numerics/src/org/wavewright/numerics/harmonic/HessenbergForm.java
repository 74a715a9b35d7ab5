package org.wavewright.numerics.harmonic;

import java.util.Arrays;

/**
 * A square matrix A as Q H Q', where Q is orthogonal and H is zero below its subdiagonal. If A is symmetric, H is
 * tridiagonal. Source: G. H. Golub and C. F. Van Loan, <i>Matrix Computations</i>, section 7.4.
 *
 * <p>This and the eigenvalue methods built on it stand in for those of Commons Math, which cannot be stopped midway.
 * Those of {@code ComplexMatrix} would do four times the arithmetic on a real matrix, and load OpenBLAS for it.
 */
final class HessenbergForm {
    private final double[][] rows;

    /** Q is the product of the reflections I - v v', the k-th of which acts on the indices above k. */
    private final double[][] reflections;

    /** @param checkpoint called for each column, to throw if the work has been cancelled */
    HessenbergForm(double[][] matrix, Runnable checkpoint) {
        rows = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
        reflections = new double[Math.max(0, rows.length - 2)][];
        for (int column = 0; column < reflections.length; column++) {
            checkpoint.run();
            reflections[column] = reflectionClearing(column);
            reflectBothSides(column);
        }
    }

    /** Returns H, which must not be changed. */
    double[][] rows() {
        return rows;
    }

    /** Returns Q times a vector. */
    double[] toOriginal(double[] vector) {
        double[] product = vector.clone();
        for (int column = reflections.length - 1; column >= 0; column--) {
            reflect(column, product);
        }
        return product;
    }

    private double[] reflectionClearing(int column) {
        var v = new double[rows.length];
        for (int row = column + 1; row < v.length; row++) {
            v[row] = rows[row][column];
        }
        double norm = Math.sqrt(Rows.dot(v, v, column + 1));
        if (norm > 0) {
            v[column + 1] += Math.copySign(norm, v[column + 1]);
            Rows.scale(v, 1 / Math.sqrt(norm * Math.abs(v[column + 1])));
        }
        return v;
    }

    private void reflectBothSides(int column) {
        double[] v = reflections[column];
        var combination = new double[v.length];
        for (int row = column + 1; row < v.length; row++) {
            Rows.add(combination, v[row], rows[row], column);
        }
        for (int row = 0; row < v.length; row++) {
            if (row > column) {
                Rows.add(rows[row], -v[row], combination, column);
            }
            if (row > column + 1) {
                rows[row][column] = 0;
            }
            reflect(column, rows[row]);
        }
    }

    private void reflect(int column, double[] vector) {
        double[] v = reflections[column];
        Rows.add(vector, -Rows.dot(v, vector, column + 1), v, column + 1);
    }
}
