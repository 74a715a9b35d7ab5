package org.wavewright.numerics.dense;

import org.apache.commons.math3.complex.Complex;

/**
 * The Schur form of a Hessenberg matrix, by QR steps with Wilkinson's shift (Golub and Van Loan, chapter 7). The shift
 * is explicit, because then both halves of a step run down the columns.
 */
final class SchurQr {
    private static final int MOST_STEPS_A_VALUE = 30;
    /** Wilkinson's shift can stall, as on a cyclic permutation, so after this many steps another is tried. */
    private static final int PATIENCE = 10;

    private static final double ROUNDING = Math.ulp(1.0);
    private static final double UNDERFLOW = Double.MIN_NORMAL / ROUNDING;
    private static final int LEAST_PARALLEL_WORK = 40_000;

    private final SplitColumns matrix;
    private final SplitColumns basis;
    private final int order;
    /** Rotation k is [c s; −s* c] on rows k and k + 1. */
    private final double[] cosine;

    private final double[] sineRe;
    private final double[] sineIm;

    /** Takes the basis of the Hessenberg form. If that has no rows, only the diagonal of the Schur form is found. */
    SchurQr(SplitColumns matrix, SplitColumns basis) {
        this.matrix = matrix;
        this.basis = basis;
        order = matrix.rows;
        cosine = new double[order];
        sineRe = new double[order];
        sineIm = new double[order];
    }

    /** Overwrites the matrix and the basis with those of the Schur form, and returns the eigenvalues. */
    double[] triangulate(Runnable checkpoint) {
        double[] values = new double[2 * order];
        int total = 0;
        int steps = 0;
        int last = order - 1;
        while (last >= 0) {
            checkpoint.run();
            int first = last;
            while (first > 0 && !splitsAbove(first)) {
                first--;
            }
            if (first == last) {
                values[2 * last] = matrix.re[last][last];
                values[2 * last + 1] = matrix.im[last][last];
                last--;
                steps = 0;
            } else if (++total > MOST_STEPS_A_VALUE * Math.max(PATIENCE, order)) {
                throw Spectrum.notConverged(order);
            } else {
                step(first, last, ++steps % PATIENCE == 0 ? exceptionalShift(last, steps) : shift(last));
            }
        }
        return values;
    }

    private boolean splitsAbove(int k) {
        double beside = matrix.magnitude(k, k) + matrix.magnitude(k - 1, k - 1);
        if (beside == 0) {
            beside = (k > 1 ? matrix.magnitude(k - 1, k - 2) : 0) + (k + 1 < order ? matrix.magnitude(k + 1, k) : 0);
        }
        if (!(matrix.magnitude(k, k - 1) <= ROUNDING * beside + UNDERFLOW)) {
            return false;
        }
        matrix.re[k - 1][k] = 0;
        matrix.im[k - 1][k] = 0;
        return true;
    }

    /** The eigenvalue of the last two rows and columns that is nearer to the last entry. */
    private Complex shift(int last) {
        double size = matrix.magnitude(last, last - 1) + matrix.magnitude(last - 1, last);
        Complex half = entry(last - 1, last - 1).subtract(entry(last, last)).divide(2);
        size += half.abs();
        half = half.divide(size);
        Complex product = entry(last, last - 1)
                .divide(size)
                .multiply(entry(last - 1, last).divide(size));
        Complex root = half.multiply(half).add(product).sqrt();
        Complex divisor = half.conjugate().multiply(root).getReal() < 0 ? half.subtract(root) : half.add(root);
        return divisor.abs() == 0
                ? entry(last, last)
                : entry(last, last).subtract(product.divide(divisor).multiply(size));
    }

    private Complex exceptionalShift(int last, int steps) {
        var direction = new Complex(Math.cos(steps), Math.sin(steps));
        return entry(last, last).add(direction.multiply(matrix.magnitude(last, last - 1)));
    }

    private Complex entry(int row, int column) {
        return new Complex(matrix.re[column][row], matrix.im[column][row]);
    }

    private void step(int first, int last, Complex shift) {
        addToDiagonal(first, last, shift.negate());
        for (int column = first; column <= last; column++) {
            rotateRows(column, first, column);
            if (column < last) {
                chooseRotation(column);
            }
        }
        Runnable inBlock = () -> {
            for (int k = first; k < last; k++) {
                rotateColumns(matrix, k, basis.rows > 0 ? 0 : first, k + 2);
            }
        };
        Runnable outside = () -> {
            for (int column = last + 1; column < basis.rows; column++) {
                rotateRows(column, first, last);
            }
            for (int k = first; k < last; k++) {
                rotateColumns(basis, k, 0, basis.rows);
            }
        };
        if ((last - first) * basis.rows < LEAST_PARALLEL_WORK) {
            inBlock.run();
            outside.run();
        } else {
            Tiles.inOrder(2, Tiles.UNCHECKED, i -> (i == 0 ? outside : inBlock).run());
        }
        addToDiagonal(first, last, shift);
    }

    private void addToDiagonal(int first, int last, Complex number) {
        for (int k = first; k <= last; k++) {
            matrix.re[k][k] += number.getReal();
            matrix.im[k][k] += number.getImaginary();
        }
    }

    /** Clears the entry below the diagonal, which is not zero. */
    private void chooseRotation(int k) {
        double[] re = matrix.re[k];
        double[] im = matrix.im[k];
        double upper = Math.hypot(re[k], im[k]);
        double length = Math.hypot(upper, Math.hypot(re[k + 1], im[k + 1]));
        double phaseRe = upper > Double.MIN_NORMAL ? re[k] / upper : 1;
        double phaseIm = upper > Double.MIN_NORMAL ? im[k] / upper : 0;
        cosine[k] = upper / length;
        sineRe[k] = (phaseRe * re[k + 1] + phaseIm * im[k + 1]) / length;
        sineIm[k] = (phaseIm * re[k + 1] - phaseRe * im[k + 1]) / length;
        re[k] = phaseRe * length;
        im[k] = phaseIm * length;
        re[k + 1] = 0;
        im[k + 1] = 0;
    }

    private void rotateRows(int column, int from, int to) {
        double[] re = matrix.re[column];
        double[] im = matrix.im[column];
        double x = re[from];
        double y = im[from];
        for (int k = from; k < to; k++) {
            double u = re[k + 1];
            double v = im[k + 1];
            re[k] = cosine[k] * x + (sineRe[k] * u - sineIm[k] * v);
            im[k] = cosine[k] * y + (sineRe[k] * v + sineIm[k] * u);
            double next = cosine[k] * u - (sineRe[k] * x + sineIm[k] * y);
            y = cosine[k] * v - (sineRe[k] * y - sineIm[k] * x);
            x = next;
        }
        re[to] = x;
        im[to] = y;
    }

    /** Multiplies columns k and k + 1 from the right by the adjoint of rotation k. */
    private void rotateColumns(SplitColumns target, int k, int top, int bottom) {
        double[] leftRe = target.re[k];
        double[] leftIm = target.im[k];
        double[] rightRe = target.re[k + 1];
        double[] rightIm = target.im[k + 1];
        double c = cosine[k];
        double p = sineRe[k];
        double q = sineIm[k];
        for (int i = top; i < bottom; i++) {
            double x = leftRe[i];
            double y = leftIm[i];
            double u = rightRe[i];
            double v = rightIm[i];
            leftRe[i] = c * x + p * u + q * v;
            leftIm[i] = c * y + p * v - q * u;
            rightRe[i] = c * u - p * x + q * y;
            rightIm[i] = c * v - p * y - q * x;
        }
    }
}
