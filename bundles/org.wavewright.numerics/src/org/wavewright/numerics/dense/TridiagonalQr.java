package org.wavewright.numerics.dense;

import java.util.ArrayList;
import java.util.List;

/**
 * The eigensystem of a Hermitian matrix, by reduction to a real tridiagonal one and implicit QR steps with Wilkinson's
 * shift (Golub and Van Loan, chapter 8).
 */
final class TridiagonalQr {
    private static final int MOST_STEPS_A_VALUE = 30;
    private static final double ROUNDING = Math.ulp(1.0) / 2;
    /** Rotations are applied to the vectors in batches, the real and the imaginary parts by a thread each. */
    private static final int BATCH_WORK = 2_000_000;

    private final int order;
    private final double[] diagonal;
    /** Entry k couples rows k and k + 1. */
    private final double[] coupling;

    private final SplitColumns vectors;
    private final Runnable checkpoint;
    private final List<Rotation> pending = new ArrayList<>();

    private record Rotation(int column, double cosine, double sine) {}

    /** Overwrites the matrix. */
    TridiagonalQr(SplitColumns matrix, boolean withVectors, Runnable checkpoint) {
        this.checkpoint = checkpoint;
        order = matrix.rows;
        diagonal = new double[order];
        coupling = new double[order];
        vectors = HessenbergReduction.reduce(matrix, withVectors, checkpoint);
        // Turning the phase of each basis vector makes the couplings real.
        double phase = 0;
        for (int k = 0; k < order; k++) {
            diagonal[k] = matrix.re[k][k];
            vectors.scale(k, 0, vectors.rows, Math.cos(phase), Math.sin(phase));
            if (k + 1 < order) {
                coupling[k] = Math.hypot(matrix.re[k][k + 1], matrix.im[k][k + 1]);
                phase = Math.IEEEremainder(phase + Math.atan2(matrix.im[k][k + 1], matrix.re[k][k + 1]), 2 * Math.PI);
            }
        }
    }

    Spectrum solve() {
        double norm = 0;
        for (int k = 0; k < order; k++) {
            norm = Math.max(norm, Math.abs(diagonal[k]) + coupling[k]);
        }
        int steps = 0;
        int last = order - 1;
        while (last > 0) {
            int first = last;
            while (first > 0 && !(Math.abs(coupling[first - 1]) <= ROUNDING * norm)) {
                first--;
            }
            if (first == last) {
                last--;
                checkpoint.run();
            } else if (++steps > MOST_STEPS_A_VALUE * order) {
                throw Spectrum.notConverged(order);
            } else {
                step(first, last);
            }
            if ((long) pending.size() * order > BATCH_WORK) {
                Tiles.inOrder(2, checkpoint, part -> rotate(part == 0 ? vectors.re : vectors.im));
                pending.clear();
            }
        }
        rotate(vectors.re);
        rotate(vectors.im);
        return new Spectrum(diagonal, vectors.interleaved());
    }

    private void step(int first, int last) {
        double half = (diagonal[last - 1] - diagonal[last]) / 2;
        double end = coupling[last - 1];
        double shift = diagonal[last] - end * (end / (half + Math.copySign(Math.hypot(half, end), half)));
        double kept = diagonal[first] - shift;
        double bulge = coupling[first];
        for (int k = first; k < last; k++) {
            double length = Math.hypot(kept, bulge);
            double c = length > 0 ? kept / length : 1;
            double s = length > 0 ? bulge / length : 0;
            if (k > first) {
                coupling[k - 1] = length;
            }
            double mixed = s * (diagonal[k + 1] - diagonal[k]) + 2 * c * coupling[k];
            diagonal[k] += s * mixed;
            diagonal[k + 1] -= s * mixed;
            coupling[k] = c * mixed - coupling[k];
            kept = coupling[k];
            if (k + 1 < last) {
                bulge = s * coupling[k + 1];
                coupling[k + 1] *= c;
            }
            if (vectors.rows > 0) {
                pending.add(new Rotation(k, c, s));
            }
        }
    }

    private void rotate(double[][] columns) {
        for (Rotation rotation : pending) {
            double[] x = columns[rotation.column];
            double[] y = columns[rotation.column + 1];
            double c = rotation.cosine;
            double s = rotation.sine;
            for (int i = 0; i < x.length; i++) {
                double first = x[i];
                double second = y[i];
                x[i] = c * first + s * second;
                y[i] = c * second - s * first;
            }
        }
    }
}
