package org.wavewright.numerics.dense;

import org.wavewright.numerics.dense.SplitColumns.Span;

/**
 * A = Q H Qᴴ by Householder's reflections I − v vᴴ with vᴴ v = 2 (Golub and Van Loan, chapter 7). H is zero below its
 * subdiagonal, and so is tridiagonal if A is Hermitian.
 */
final class HessenbergReduction {
    /** The entries of A are of the order of one, so a column this short is nothing, and its square would underflow. */
    private static final double NEGLIGIBLE = 1e-140;
    /** Threads share the rows in strips, which must be long for the loops down the columns to be quick. */
    private static final int SHORTEST_STRIP = 128;

    private final SplitColumns vector;
    private final int order;
    /** The first row in which v is not zero. */
    private final int first;

    private HessenbergReduction(int order, int first) {
        this.order = order;
        this.first = first;
        vector = new SplitColumns(order, 1);
    }

    /** Overwrites A with H, and returns Q, or if that is not wanted a matrix of no rows. */
    static SplitColumns reduce(SplitColumns a, boolean withBasis, Runnable checkpoint) {
        int order = a.rows;
        SplitColumns basis = withBasis ? SplitColumns.identity(order) : new SplitColumns(0, order);
        for (int first = 1; first < order - 1; first++) {
            var reflection = new HessenbergReduction(order, first);
            if (reflection.clearColumn(a)) {
                reflection.apply(a, basis, checkpoint);
            }
        }
        return basis;
    }

    /** Chooses v and applies it to the column before its first row. Tells whether any reflection is needed. */
    private boolean clearColumn(SplitColumns a) {
        double[] re = a.re[first - 1];
        double[] im = a.im[first - 1];
        double below = 0;
        for (int row = first + 1; row < order; row++) {
            below += re[row] * re[row] + im[row] * im[row];
            vector.re[0][row] = re[row];
            vector.im[0][row] = im[row];
            re[row] = 0;
            im[row] = 0;
        }
        if (below < NEGLIGIBLE * NEGLIGIBLE) {
            return false;
        }
        double head = Math.hypot(re[first], im[first]);
        double length = Math.sqrt(head * head + below);
        double phaseRe = head > Double.MIN_NORMAL ? re[first] / head : 1;
        double phaseIm = head > Double.MIN_NORMAL ? im[first] / head : 0;
        vector.re[0][first] = phaseRe * (head + length);
        vector.im[0][first] = phaseIm * (head + length);
        vector.scale(0, first, order, 1 / Math.sqrt(length * (head + length)), 0);
        re[first] = -phaseRe * length;
        im[first] = -phaseIm * length;
        return true;
    }

    private void apply(SplitColumns a, SplitColumns basis, Runnable checkpoint) {
        int length = order - first;
        Tiles.over(length, length, checkpoint, (from, to) -> fromLeft(a, first + from, first + to));
        int strips = order < 2 * SHORTEST_STRIP ? 1 : 2 * Math.max(1, order / (8 * SHORTEST_STRIP));
        Tiles.inOrder(strips, checkpoint, i -> {
            fromRight(a, order * i / strips, order * (i + 1) / strips);
            fromRight(basis, basis.rows * i / strips, basis.rows * (i + 1) / strips);
        });
    }

    private void fromLeft(SplitColumns a, int left, int right) {
        double[] re = vector.re[0];
        double[] im = vector.im[0];
        for (int column = left; column < right; column++) {
            double[] x = a.re[column];
            double[] y = a.im[column];
            double real = 0;
            double imaginary = 0;
            for (int row = first; row < order; row++) {
                real += re[row] * x[row] + im[row] * y[row];
                imaginary += re[row] * y[row] - im[row] * x[row];
            }
            a.subtract(column, vector, 0, first, order, real, imaginary);
        }
    }

    private void fromRight(SplitColumns a, int top, int bottom) {
        var negated = new SplitColumns(a.rows, 1);
        negated.subtractProduct(a, vector, new Span(top, bottom), new Span(first, order), new Span(0, 1));
        for (int column = first; column < order; column++) {
            a.subtract(column, negated, 0, top, bottom, -vector.re[0][column], vector.im[0][column]);
        }
    }
}
