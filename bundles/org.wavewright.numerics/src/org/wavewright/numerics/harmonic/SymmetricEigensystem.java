package org.wavewright.numerics.harmonic;

/**
 * The eigenvalues and vectors of a symmetric matrix, by QR steps with Wilkinson's shift on its tridiagonal form.
 * Source: G. H. Golub and C. F. Van Loan, <i>Matrix Computations</i>, section 8.3.
 */
final class SymmetricEigensystem {
    private static final int MOST_STEPS_PER_VALUE = 30;

    private final HessenbergForm form;
    private final double[] diagonal;

    /** Entry k joins k and k + 1. */
    private final double[] beside;

    private final double[][] vectors;

    SymmetricEigensystem(double[][] matrix, Runnable checkpoint) {
        form = new HessenbergForm(matrix, checkpoint);
        int size = matrix.length;
        diagonal = new double[size];
        beside = new double[size];
        vectors = new double[size][size];
        double norm = 0;
        for (int k = 0; k < size; k++) {
            diagonal[k] = form.rows()[k][k];
            beside[k] = k + 1 < size ? form.rows()[k + 1][k] : 0;
            vectors[k][k] = 1;
            norm = Math.max(norm, Math.abs(diagonal[k]) + Math.abs(beside[k]));
        }
        // Judged against the whole matrix, so that eigenvalues that are all rounding error cannot stall the steps.
        double negligible = Math.ulp(norm);
        int steps = 0;
        for (int last = size - 1; last > 0; ) {
            int first = last;
            while (first > 0 && Math.abs(beside[first - 1]) > negligible) {
                first--;
            }
            if (first == last) {
                last--;
            } else if (++steps > MOST_STEPS_PER_VALUE * size) {
                throw new ArithmeticException("the eigenvalues have not converged in " + steps + " QR steps");
            } else {
                checkpoint.run();
                step(first, last);
            }
        }
    }

    /** Returns the eigenvalues, in no order. */
    double[] values() {
        return diagonal.clone();
    }

    /** Returns the eigenvector of a value, with a norm of 1. */
    double[] vector(int index) {
        return form.toOriginal(vectors[index]);
    }

    private void step(int first, int last) {
        double half = (diagonal[last - 1] - diagonal[last]) / 2;
        double join = beside[last - 1];
        double shift = diagonal[last] - join * join / (half + Math.copySign(Math.hypot(half, join), half));
        double kept = diagonal[first] - shift;
        double bulge = beside[first];
        for (int k = first; k < last; k++) {
            double length = Math.hypot(kept, bulge);
            double cos = length == 0 ? 1 : kept / length;
            double sin = length == 0 ? 0 : bulge / length;
            if (k > first) {
                beside[k - 1] = length;
            }
            double difference = diagonal[k + 1] - diagonal[k];
            double moved = sin * (sin * difference + 2 * cos * beside[k]);
            diagonal[k] += moved;
            diagonal[k + 1] -= moved;
            beside[k] = cos * sin * difference + (cos * cos - sin * sin) * beside[k];
            kept = beside[k];
            if (k + 1 < last) {
                bulge = sin * beside[k + 1];
                beside[k + 1] *= cos;
            }
            rotate(vectors[k], vectors[k + 1], cos, sin);
        }
    }

    private static void rotate(double[] one, double[] other, double cos, double sin) {
        for (int i = 0; i < one.length; i++) {
            double a = one[i];
            double b = other[i];
            one[i] = cos * a + sin * b;
            other[i] = cos * b - sin * a;
        }
    }
}
