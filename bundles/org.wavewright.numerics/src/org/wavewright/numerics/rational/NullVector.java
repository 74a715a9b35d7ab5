package org.wavewright.numerics.rational;

/**
 * The complex vector that a tall matrix shrinks most, by a QR factorisation and inverse iteration. It stands in for a
 * whole singular value decomposition, which would cost several times as much.
 */
final class NullVector {
    private static final int ITERATIONS = 4;

    /** The columns have unit length, so a smaller pivot is rounding. */
    private static final double LEAST_PIVOT = 1e-17;

    private NullVector() {}

    /**
     * Columns are scaled to one length first, since nodes that span decades would otherwise cost digits.
     *
     * @param columns with real and imaginary parts in turn; overwritten
     */
    static double[] of(double[][] columns) {
        int size = columns.length;
        double[] lengths = new double[size];
        for (int j = 0; j < size; j++) {
            lengths[j] = normalize(columns[j]);
        }
        double[][] triangle = factorize(columns);
        double[] vector = new double[2 * size];
        for (int j = 0; j < size; j++) {
            vector[2 * j] = Math.cos(j * j);
            vector[2 * j + 1] = Math.sin(j * j);
        }
        for (int i = 0; i < ITERATIONS; i++) {
            solveAdjoint(triangle, vector);
            normalize(vector);
            solve(triangle, vector);
            normalize(vector);
        }
        for (int i = 0; i < vector.length; i++) {
            vector[i] /= lengths[i / 2] > 0 ? lengths[i / 2] : 1;
        }
        normalize(vector);
        return vector;
    }

    /** Returns R by columns, from modified Gram-Schmidt, whose R is as accurate as Householder's. */
    private static double[][] factorize(double[][] columns) {
        double[][] triangle = new double[columns.length][];
        for (int j = 0; j < columns.length; j++) {
            double[] column = columns[j];
            triangle[j] = new double[2 * j + 2];
            for (int k = 0; k < j; k++) {
                double[] unit = columns[k];
                double re = 0;
                double im = 0;
                for (int i = 0; i < column.length; i += 2) {
                    re += unit[i] * column[i] + unit[i + 1] * column[i + 1];
                    im += unit[i] * column[i + 1] - unit[i + 1] * column[i];
                }
                subtract(column, unit, column.length, re, im);
                triangle[j][2 * k] = re;
                triangle[j][2 * k + 1] = im;
            }
            triangle[j][2 * j] = Math.max(LEAST_PIVOT, normalize(column));
        }
        return triangle;
    }

    private static void solveAdjoint(double[][] triangle, double[] vector) {
        for (int j = 0; j < triangle.length; j++) {
            double[] column = triangle[j];
            double re = vector[2 * j];
            double im = vector[2 * j + 1];
            for (int i = 0; i < 2 * j; i += 2) {
                re -= column[i] * vector[i] + column[i + 1] * vector[i + 1];
                im -= column[i] * vector[i + 1] - column[i + 1] * vector[i];
            }
            vector[2 * j] = re / column[2 * j];
            vector[2 * j + 1] = im / column[2 * j];
        }
    }

    private static void solve(double[][] triangle, double[] vector) {
        for (int j = triangle.length - 1; j >= 0; j--) {
            vector[2 * j] /= triangle[j][2 * j];
            vector[2 * j + 1] /= triangle[j][2 * j];
            subtract(vector, triangle[j], 2 * j, vector[2 * j], vector[2 * j + 1]);
        }
    }

    private static void subtract(double[] target, double[] other, int length, double re, double im) {
        for (int i = 0; i < length; i += 2) {
            target[i] -= re * other[i] - im * other[i + 1];
            target[i + 1] -= re * other[i + 1] + im * other[i];
        }
    }

    /** Returns the length that it had. */
    private static double normalize(double[] vector) {
        double sum = 0;
        for (double part : vector) {
            sum += part * part;
        }
        double length = Math.sqrt(sum);
        for (int i = 0; i < vector.length && length > 0; i++) {
            vector[i] /= length;
        }
        return length;
    }
}
