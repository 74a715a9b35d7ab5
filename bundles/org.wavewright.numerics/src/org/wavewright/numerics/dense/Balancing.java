package org.wavewright.numerics.dense;

import java.util.Arrays;

/**
 * A diagonal similarity by powers of two that makes each row about as long as its column, so that eigenvalues keep their
 * digits when the unknowns are in different units (Golub and Van Loan, chapter 7). The diagonal counts in the lengths,
 * which leaves a nearly triangular matrix alone: balancing one spoils its eigenvectors.
 */
final class Balancing {
    private static final int MOST_SWEEPS = 100;
    private static final double WORTHWHILE = 0.95;

    private final double[] scales;

    /** Overwrites the matrix. */
    Balancing(SplitColumns matrix, Runnable checkpoint) {
        scales = new double[matrix.rows];
        Arrays.fill(scales, 1);
        boolean changed = true;
        for (int sweep = 0; changed && sweep < MOST_SWEEPS; sweep++) {
            changed = false;
            for (int k = 0; k < scales.length; k++) {
                checkpoint.run();
                changed |= balance(matrix, k);
            }
        }
    }

    /** Turns eigenvectors of the balanced matrix into those of the original. */
    void restore(double[] vectors) {
        for (int i = 0; i < vectors.length; i++) {
            vectors[i] *= scales[i / 2 % scales.length];
        }
    }

    private boolean balance(SplitColumns matrix, int k) {
        double column = 0;
        double row = 0;
        for (int i = 0; i < scales.length; i++) {
            column += matrix.magnitude(i, k) * matrix.magnitude(i, k);
            row += matrix.magnitude(k, i) * matrix.magnitude(k, i);
        }
        if (column == 0 || row == 0) {
            return false;
        }
        double factor = Math.scalb(1.0, (Math.getExponent(row) - Math.getExponent(column)) / 4);
        if (column * factor * factor + row / factor / factor >= WORTHWHILE * (column + row)) {
            return false;
        }
        scales[k] *= factor;
        matrix.scale(k, 0, scales.length, factor, 0);
        for (int i = 0; i < scales.length; i++) {
            matrix.re[i][k] /= factor;
            matrix.im[i][k] /= factor;
        }
        return true;
    }
}
