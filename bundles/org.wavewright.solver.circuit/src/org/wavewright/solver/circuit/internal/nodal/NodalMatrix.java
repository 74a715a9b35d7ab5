package org.wavewright.solver.circuit.internal.nodal;

import java.util.Arrays;
import org.wavewright.numerics.linear.SparsePattern;

/** The matrix of a circuit at one frequency, with its slope, refilled in place from frequency to frequency. */
final class NodalMatrix implements Terms {
    private final SparsePattern pattern;
    private final int[] entryOfTerm;
    private final double[] lumped;
    private final double[] values;
    private final double[] slopes;

    /** The sum of the sizes of an entry's terms, which tells a true zero from a cancellation. */
    private final double[] sizes;

    private final double[] rowScales;
    private int term;

    NodalMatrix(MatrixPlan plan) {
        pattern = plan.pattern;
        entryOfTerm = plan.entryOfTerm;
        lumped = plan.lumped;
        sizes = new double[pattern.columnStart(pattern.size())];
        values = new double[2 * sizes.length];
        slopes = new double[values.length];
        rowScales = new double[pattern.size()];
    }

    /** Sets the matrix to its lumped terms; the stamps then add theirs. */
    void start(double omega) {
        double inverse = 1 / omega;
        for (int entry = 0; entry < sizes.length; entry++) {
            int at = MatrixPlan.STRIDE * entry;
            double falling = lumped[at + 2] * inverse;
            values[2 * entry] = lumped[at];
            values[2 * entry + 1] = omega * lumped[at + 1] - falling;
            slopes[2 * entry] = 0;
            slopes[2 * entry + 1] = lumped[at + 1] + falling * inverse;
            sizes[entry] = lumped[at + 3] + omega * lumped[at + 4] + inverse * lumped[at + 5];
        }
        term = 0;
    }

    @Override
    public void add(int row, int column, double re, double im, double slopeRe, double slopeIm) {
        if ((row | column) >= 0) {
            int entry = entryOfTerm[term++];
            values[2 * entry] += re;
            values[2 * entry + 1] += im;
            slopes[2 * entry] += slopeRe;
            slopes[2 * entry + 1] += slopeIm;
            sizes[entry] += Math.abs(re) + Math.abs(im);
        }
    }

    /**
     * Returns the entries, with each row scaled so that its terms sum to one in size.
     *
     * @param leak added to the scaled diagonal: a conductance from each node to ground, a resistance in each branch
     */
    double[] finish(double omega, double leak) {
        Arrays.fill(rowScales, 0);
        for (int entry = 0; entry < sizes.length; entry++) {
            rowScales[pattern.row(entry)] += sizes[entry];
        }
        for (int row = 0; row < rowScales.length; row++) {
            rowScales[row] = rowScales[row] > 0 ? 1 / rowScales[row] : 1;
        }
        for (int entry = 0; entry < sizes.length; entry++) {
            double scale = rowScales[pattern.row(entry)];
            values[2 * entry] *= scale;
            values[2 * entry + 1] *= scale;
        }
        for (int row = 0; leak > 0 && row < rowScales.length; row++) {
            int diagonal = pattern.entry(row, row);
            values[2 * diagonal] += leak;
            sizes[diagonal] += leak / (rowScales[row] * PointSolver.ROUNDING);
        }
        // A long line's angle is rounded too, which counts as a rounding of the frequency in that term.
        for (int entry : entryOfTerm) {
            double turning = omega * (Math.abs(slopes[2 * entry]) + Math.abs(slopes[2 * entry + 1]));
            sizes[entry] = Math.max(sizes[entry], turning);
        }
        return values;
    }

    double rowScale(int row) {
        return rowScales[row];
    }

    /** Sets {@code change} to yᵀ times the slope, and {@code size} to |y|ᵀ times the sizes. */
    void weigh(double[] y, double[] change, double[] size) {
        int entry = 0;
        for (int column = 0; column < size.length; column++) {
            double changeRe = 0;
            double changeIm = 0;
            double sum = 0;
            for (int end = pattern.columnStart(column + 1); entry < end; entry++) {
                int row = 2 * pattern.row(entry);
                double re = y[row];
                double im = y[row + 1];
                changeRe += slopes[2 * entry] * re - slopes[2 * entry + 1] * im;
                changeIm += slopes[2 * entry] * im + slopes[2 * entry + 1] * re;
                sum += sizes[entry] * (Math.abs(re) + Math.abs(im));
            }
            change[2 * column] = changeRe;
            change[2 * column + 1] = changeIm;
            size[column] = sum;
        }
    }
}
