package org.wavewright.numerics.linear;

import java.util.Arrays;

/** One triangular factor without its diagonal, grown column by column. Values are real and imaginary parts in turn. */
final class SparseColumns {
    final int[] starts;
    int[] rows;
    double[] values;

    SparseColumns(int size) {
        starts = new int[size + 1];
        rows = new int[size + 1];
        values = new double[2 * rows.length];
    }

    void restart(int column) {
        starts[column + 1] = starts[column];
    }

    void append(int column, int row) {
        int at = starts[column + 1]++;
        if (at == rows.length) {
            SparseComplexLu.requireRoom(at);
            rows = Arrays.copyOf(rows, 2 * at);
            values = Arrays.copyOf(values, 4 * at);
        }
        rows[at] = row;
    }

    /** Subtracts a multiple of a column from a vector. */
    void subtract(int column, double re, double im, double[] vector) {
        int first = starts[column];
        int end = starts[column + 1];
        // A ladder has one entry a column, and the compiled loop costs more to enter than that entry does.
        if (end - first == 1) {
            subtractEntry(first, re, im, vector);
        } else {
            for (int at = first; at < end; at++) {
                subtractEntry(at, re, im, vector);
            }
        }
    }

    private void subtractEntry(int at, double re, double im, double[] vector) {
        int row = 2 * rows[at];
        vector[row] -= values[2 * at] * re - values[2 * at + 1] * im;
        vector[row + 1] -= values[2 * at] * im + values[2 * at + 1] * re;
    }

    /** Subtracts the product of a column and a vector from one entry of that vector. */
    void subtractProduct(int column, double[] vector, int target) {
        double re = vector[2 * target];
        double im = vector[2 * target + 1];
        for (int at = starts[column]; at < starts[column + 1]; at++) {
            int row = 2 * rows[at];
            re -= values[2 * at] * vector[row] - values[2 * at + 1] * vector[row + 1];
            im -= values[2 * at] * vector[row + 1] + values[2 * at + 1] * vector[row];
        }
        boolean negligible = SparseComplexLu.isNegligible(re, im);
        vector[2 * target] = negligible ? 0 : re;
        vector[2 * target + 1] = negligible ? 0 : im;
    }
}
