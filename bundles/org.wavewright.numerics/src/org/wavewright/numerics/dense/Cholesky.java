package org.wavewright.numerics.dense;

import org.wavewright.numerics.dense.SplitColumns.Span;

/**
 * B = G Gᴴ, which turns A x = λ B x into the Hermitian problem G⁻¹ A G⁻ᴴ y = λ y with x = G⁻ᴴ y (Golub and Van Loan,
 * chapter 8). G is kept as L D, where L has a diagonal of ones and D is diagonal.
 */
final class Cholesky {
    private final SplitColumns lower;
    private final double[] diagonal;
    private final int order;
    private final Runnable checkpoint;

    /** Overwrites the lower triangle of B. */
    Cholesky(SplitColumns b, Runnable checkpoint) {
        this.checkpoint = checkpoint;
        lower = b;
        order = b.rows;
        diagonal = new double[order];
        for (int column = 0; column < order; column++) {
            checkpoint.run();
            for (int k = 0; k < column; k++) {
                double pivot = diagonal[k] * diagonal[k];
                b.subtract(column, b, k, column, order, pivot * b.re[k][column], -pivot * b.im[k][column]);
            }
            double pivot = b.re[column][column];
            if (!(pivot > 0)) {
                throw Spectrum.notDefinite(column);
            }
            diagonal[column] = Math.sqrt(pivot);
            b.scale(column, column + 1, order, 1 / pivot, 0);
            b.re[column][column] = 1;
            b.im[column][column] = 0;
        }
    }

    /** Returns G⁻¹ A G⁻ᴴ, and overwrites A. */
    SplitColumns reduce(SplitColumns a) {
        return divide(divide(a).adjoint());
    }

    /** Overwrites each y with x. */
    void restore(SplitColumns vectors) {
        SplitColumns upper = lower.adjoint();
        Tiles.over(vectors.columns(), (long) order * order, checkpoint, (left, right) -> {
            divideByDiagonal(vectors, left, right);
            vectors.solveUpper(upper, new Span(left, right), checkpoint);
        });
    }

    private SplitColumns divide(SplitColumns a) {
        Tiles.over(order, (long) order * order, checkpoint, (left, right) -> {
            a.solveLower(lower, new Span(left, right), checkpoint);
            divideByDiagonal(a, left, right);
        });
        return a;
    }

    private void divideByDiagonal(SplitColumns a, int left, int right) {
        for (int column = left; column < right; column++) {
            for (int row = 0; row < order; row++) {
                a.re[column][row] /= diagonal[row];
                a.im[column][row] /= diagonal[row];
            }
        }
    }
}
