package org.wavewright.numerics.linear;

import java.util.function.Consumer;

/**
 * A lower bound on the 1-norm of a matrix that is known only by its products with vectors. It is Hager's ascent with
 * Higham's extra vector of alternating signs, the method of LAPACK's ZLACN2.
 */
final class NormEstimate {
    private static final int MOST_STEPS = 5;

    private NormEstimate() {}

    /** Each operator overwrites a vector: with the matrix times it, and with the matrix's adjoint times it. */
    static double of(int order, Consumer<double[]> matrix, Consumer<double[]> adjoint) {
        if (order == 0) {
            return 0;
        }
        double[] x = new double[2 * order];
        double[] alternating = new double[2 * order];
        for (int k = 0; k < order; k++) {
            x[2 * k] = 1.0 / order;
            alternating[2 * k] = (k % 2 == 0 ? 1 : -1) * (1 + k / Math.max(1.0, order - 1));
        }
        double best = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            matrix.accept(x);
            double length = length(x);
            if (length <= best) {
                break;
            }
            best = length;
            keepPhases(x);
            adjoint.accept(x);
            int steepest = largest(x);
            x = new double[2 * order];
            x[steepest] = 1;
        }
        double before = length(alternating);
        matrix.accept(alternating);
        return Math.max(best, length(alternating) / before);
    }

    private static double length(double[] x) {
        double sum = 0;
        for (int at = 0; at < x.length; at += 2) {
            sum += Math.hypot(x[at], x[at + 1]);
        }
        return sum;
    }

    private static void keepPhases(double[] x) {
        for (int at = 0; at < x.length; at += 2) {
            double modulus = Math.hypot(x[at], x[at + 1]);
            x[at] = modulus > 0 ? x[at] / modulus : 1;
            x[at + 1] = modulus > 0 ? x[at + 1] / modulus : 0;
        }
    }

    private static int largest(double[] x) {
        int best = 0;
        for (int at = 2; at < x.length; at += 2) {
            if (Math.hypot(x[at], x[at + 1]) > Math.hypot(x[best], x[best + 1])) {
                best = at;
            }
        }
        return best;
    }
}
