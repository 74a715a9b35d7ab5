package org.wavewright.numerics.harmonic;

/** Arithmetic on the rows of dense matrices, in loops that run along memory. */
final class Rows {
    private Rows() {}

    /** Returns the inner product of two rows, from an index on. */
    static double dot(double[] one, double[] other, int from) {
        double sum = 0;
        for (int i = from; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    /** Adds a multiple of one row to another, from an index on. */
    static void add(double[] sum, double factor, double[] term, int from) {
        for (int i = from; i < sum.length; i++) {
            sum[i] += factor * term[i];
        }
    }

    static void scale(double[] row, double factor) {
        for (int i = 0; i < row.length; i++) {
            row[i] *= factor;
        }
    }

    /** Returns a row times a matrix. */
    static double[] times(double[] row, double[][] matrix) {
        var product = new double[matrix[0].length];
        for (int i = 0; i < row.length; i++) {
            add(product, row[i], matrix[i], 0);
        }
        return product;
    }

    /** Returns B A B', calling a checkpoint for each row of B. */
    static double[][] projection(double[][] b, double[][] a, Runnable checkpoint) {
        var product = new double[b.length][b.length];
        for (int i = 0; i < b.length; i++) {
            checkpoint.run();
            double[] row = times(b[i], a);
            for (int j = 0; j < b.length; j++) {
                product[i][j] = dot(row, b[j], 0);
            }
        }
        return product;
    }
}
