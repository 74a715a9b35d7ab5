package org.wavewright.numerics.dense;

/** The factors that bring each row of a square matrix to a largest entry of one, so that pivots ignore its units. */
public final class RowScaling {
    private final double[] factors;
    private final double norm;

    /** Measures a matrix. */
    public RowScaling(int order, double[] matrix) {
        factors = new double[order];
        double[] sums = new double[order];
        for (int column = 0; column < order; column++) {
            for (int row = 0; row < order; row++) {
                double magnitude = Interleaved.magnitude(matrix, 2 * (column * order + row));
                sums[row] += magnitude;
                if (magnitude > factors[row]) {
                    factors[row] = magnitude;
                }
            }
        }
        double largest = 0;
        for (int row = 0; row < order; row++) {
            factors[row] = factors[row] >= Double.MIN_NORMAL ? 1 / factors[row] : 1;
            largest = Math.max(largest, sums[row] * factors[row]);
        }
        norm = largest;
    }

    /** Returns a row's factor. */
    public double factor(int row) {
        return factors[row];
    }

    /** Returns the largest sum of |re| + |im| along a scaled row. It is finite only if every entry is. */
    public double norm() {
        return norm;
    }

    /** Copies a column and scales it. The target may be the source. */
    public void apply(double[] source, int from, double[] target, int to) {
        for (int row = 0; row < factors.length; row++) {
            target[to + 2 * row] = source[from + 2 * row] * factors[row];
            target[to + 2 * row + 1] = source[from + 2 * row + 1] * factors[row];
        }
    }
}
