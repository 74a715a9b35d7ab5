package org.wavewright.numerics.dense;

/** Plain loops that need no copy of their matrices, and so are the quickest for small ones and for single vectors. */
public final class Interleaved {
    private Interleaved() {}

    /** Returns |re| + |im| of the entry at an index. */
    public static double magnitude(double[] values, int at) {
        return Math.abs(values[at]) + Math.abs(values[at + 1]);
    }

    /** Exchanges two entries. */
    public static void swap(double[] values, int first, int second) {
        double re = values[first];
        double im = values[first + 1];
        values[first] = values[second];
        values[first + 1] = values[second + 1];
        values[second] = re;
        values[second + 1] = im;
    }

    /** Multiplies a run of entries by a number. */
    public static void scale(double[] values, int start, int count, double re, double im) {
        for (int i = start; i < start + 2 * count; i += 2) {
            double x = values[i];
            values[i] = re * x - im * values[i + 1];
            values[i + 1] = re * values[i + 1] + im * x;
        }
    }

    /** Stores the reciprocal of an entry, which is scaled first so that its square cannot underflow. */
    public static void invert(double[] source, int from, double[] target, int to) {
        double scale = 1 / magnitude(source, from);
        double re = source[from] * scale;
        double im = source[from + 1] * scale;
        double factor = scale / (re * re + im * im);
        target[to] = re * factor;
        target[to + 1] = -im * factor;
    }

    /** Returns the product of A, with these rows, and B, with these columns. */
    public static double[] multiply(int rows, int inner, int columns, double[] a, double[] b) {
        double[] product = new double[2 * rows * columns];
        for (int column = 0; column < columns; column++) {
            for (int k = 0; k < inner; k++) {
                int at = 2 * (column * inner + k);
                subtract(product, 2 * column * rows, a, 2 * k * rows, rows, -b[at], -b[at + 1]);
            }
        }
        return product;
    }

    /** Overwrites a matrix with its LU factors, by partial pivoting, and stores the pivots' reciprocals. It stops at a zero. */
    public static void factorise(double[] matrix, int[] pivots, double[] reciprocals) {
        int order = pivots.length;
        for (int k = 0; k < order; k++) {
            int diagonal = 2 * (k * order + k);
            int best = diagonal;
            for (int at = diagonal + 2; at < 2 * (k + 1) * order; at += 2) {
                if (magnitude(matrix, at) > magnitude(matrix, best)) {
                    best = at;
                }
            }
            pivots[k] = k + (best - diagonal) / 2;
            if (magnitude(matrix, best) < Double.MIN_NORMAL) {
                return;
            }
            for (int column = 0; column < order && best != diagonal; column++) {
                swap(matrix, 2 * (column * order + k), 2 * (column * order + pivots[k]));
            }
            int below = order - k - 1;
            invert(matrix, diagonal, reciprocals, 2 * k);
            scale(matrix, diagonal + 2, below, reciprocals[2 * k], reciprocals[2 * k + 1]);
            for (int at = diagonal + 2 * order; at < matrix.length; at += 2 * order) {
                subtract(matrix, at + 2, matrix, diagonal + 2, below, matrix[at], matrix[at + 1]);
            }
        }
    }

    /** Overwrites the vector at an index with U⁻¹ L⁻¹ times it, given the reciprocals of U's diagonal. */
    public static void substitute(double[] factors, double[] reciprocals, double[] b, int start) {
        int order = reciprocals.length / 2;
        for (int k = 0; k < order; k++) {
            int at = start + 2 * k;
            subtract(b, at + 2, factors, 2 * (k * order + k + 1), order - k - 1, b[at], b[at + 1]);
        }
        for (int k = order - 1; k >= 0; k--) {
            int at = start + 2 * k;
            scale(b, at, 1, reciprocals[2 * k], reciprocals[2 * k + 1]);
            subtract(b, start, factors, 2 * k * order, k, b[at], b[at + 1]);
        }
    }

    /** Overwrites a vector with L⁻ᴴ U⁻ᴴ times it, given the reciprocals of U's diagonal. */
    public static void substituteAdjoint(double[] factors, double[] reciprocals, double[] b) {
        int order = reciprocals.length / 2;
        for (int k = 0; k < order; k++) {
            subtractInnerProduct(b, k, factors, 0, k);
            scale(b, 2 * k, 1, reciprocals[2 * k], -reciprocals[2 * k + 1]);
        }
        for (int k = order - 1; k >= 0; k--) {
            subtractInnerProduct(b, k, factors, k + 1, order);
        }
    }

    private static void subtractInnerProduct(double[] b, int k, double[] matrix, int from, int to) {
        int column = k * b.length;
        double re = 0;
        double im = 0;
        for (int i = 2 * from; i < 2 * to; i += 2) {
            re += matrix[column + i] * b[i] + matrix[column + i + 1] * b[i + 1];
            im += matrix[column + i] * b[i + 1] - matrix[column + i + 1] * b[i];
        }
        b[2 * k] -= re;
        b[2 * k + 1] -= im;
    }

    private static void subtract(double[] target, int to, double[] source, int from, int count, double re, double im) {
        if (re == 0 && im == 0) {
            return;
        }
        for (int i = 0; i < 2 * count; i += 2) {
            double x = source[from + i];
            double y = source[from + i + 1];
            target[to + i] -= re * x - im * y;
            target[to + i + 1] -= re * y + im * x;
        }
    }
}
