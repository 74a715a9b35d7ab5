package org.wavewright.numerics.harmonic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The eigenvalues of a real Hessenberg matrix, by Francis's QR steps with two shifts. Source: G. H. Golub and C. F.
 * Van Loan, <i>Matrix Computations</i>, section 7.5.
 */
final class HessenbergEigenvalues {
    private static final int MOST_STEPS_PER_VALUE = 100;

    /** After this many steps without a result, an arbitrary shift breaks whatever cycle they are in. */
    private static final int PATIENCE = 10;

    private HessenbergEigenvalues() {}

    /** Returns the real eigenvalues, and of each conjugate pair the one above the real axis. */
    static List<Complex> of(double[][] hessenberg, Runnable checkpoint) {
        double[][] h = Arrays.stream(hessenberg).map(double[]::clone).toArray(double[][]::new);
        double negligible = Math.ulp(Math.sqrt(
                Arrays.stream(h).mapToDouble(row -> Rows.dot(row, row, 0)).max().orElse(0)));
        var values = new ArrayList<Complex>();
        int steps = 0;
        for (int last = h.length - 1; last >= 0; ) {
            int first = last;
            while (first > 0 && Math.abs(h[first][first - 1]) > negligible) {
                first--;
            }
            if (last - first < 2) {
                values.addAll(first == last ? List.of(new Complex(h[last][last])) : ofPair(h, first));
                last = first - 1;
                steps = 0;
            } else if (++steps > MOST_STEPS_PER_VALUE) {
                throw new ArithmeticException("the eigenvalues have not converged in " + steps + " QR steps");
            } else {
                checkpoint.run();
                step(h, first, last, steps % PATIENCE == 0);
            }
        }
        return values;
    }

    private static List<Complex> ofPair(double[][] h, int k) {
        double mean = (h[k][k] + h[k + 1][k + 1]) / 2;
        double square = Math.pow(h[k][k] - mean, 2) + h[k][k + 1] * h[k + 1][k];
        double root = Math.sqrt(Math.abs(square));
        return square < 0
                ? List.of(new Complex(mean, root))
                : List.of(new Complex(mean - root), new Complex(mean + root));
    }

    private static void step(double[][] h, int first, int last, boolean arbitrary) {
        // The shifts are the roots of (s - a)(s - b) = product. Differences from a and b keep clusters accurate.
        double offset = arbitrary ? Math.abs(h[last][last - 1]) + Math.abs(h[last - 1][last - 2]) : 0;
        double a = h[last][last] + offset;
        double b = arbitrary ? a : h[last - 1][last - 1];
        double product = arbitrary ? -offset * offset / 2 : h[last][last - 1] * h[last - 1][last];
        double corner = h[first][first];
        double below = h[first + 1][first];
        double x = (corner - a) * (corner - b) - product + h[first][first + 1] * below;
        double y = below * (corner - a + (h[first + 1][first + 1] - b));
        double z = below * h[first + 2][first + 1];
        for (int k = first; k < last; k++) {
            if (k > first) {
                x = h[k][k - 1];
                y = h[k + 1][k - 1];
                z = k + 2 <= last ? h[k + 2][k - 1] : 0;
            }
            double norm = Math.sqrt(x * x + y * y + z * z);
            if (norm > 0) {
                x += Math.copySign(norm, x);
                double scale = 1 / Math.sqrt(norm * Math.abs(x));
                reflect(h, first, last, k, new double[] {x * scale, y * scale, z * scale});
            }
        }
    }

    /** Applies I - v v' to the rows and columns from k on. At the end of the block v has only two entries. */
    private static void reflect(double[][] h, int first, int last, int k, double[] v) {
        int third = Math.min(k + 2, last);
        double[] top = h[k];
        double[] middle = h[k + 1];
        double[] bottom = h[third];
        for (int column = Math.max(first, k - 1); column <= last; column++) {
            double sum = v[0] * top[column] + v[1] * middle[column] + v[2] * bottom[column];
            top[column] -= v[0] * sum;
            middle[column] -= v[1] * sum;
            bottom[column] -= v[2] * sum;
        }
        if (k > first) {
            middle[k - 1] = 0;
            bottom[k - 1] = 0;
        }
        for (int index = first; index <= Math.min(k + 3, last); index++) {
            double[] row = h[index];
            double sum = v[0] * row[k] + v[1] * row[k + 1] + v[2] * row[third];
            row[k] -= v[0] * sum;
            row[k + 1] -= v[1] * sum;
            row[third] -= v[2] * sum;
        }
    }
}
