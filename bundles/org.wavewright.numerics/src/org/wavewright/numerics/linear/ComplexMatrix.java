package org.wavewright.numerics.linear;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.RealMatrix;
import org.wavewright.numerics.dense.Interleaved;
import org.wavewright.numerics.dense.Kernels;
import org.wavewright.numerics.dense.Tiles;

/**
 * A dense complex matrix of any shape, at 16 bytes an entry. {@link #lu()} solves equations with it, and
 * {@link HermitianEigensystem} and {@link ComplexEigensystem} find its eigenvalues.
 *
 * <p>Only {@code set}, {@code add} and {@link #luInPlace} change it. Threads may fill different entries at once, and
 * filling is quickest down the columns. Rows and columns count from zero. Arrays hold each entry as its real part followed
 * by its imaginary part.
 *
 * <p>Large products and factorisations use the threads of the caller's fork-join pool, or else all cores, and their results
 * do not depend on how many those are. A <i>checkpoint</i> is called often, from any of them, and may throw to cancel.
 */
public final class ComplexMatrix {
    /** The most entries that one array can hold: a square of order 32,767. */
    public static final int MAX_ENTRIES = (Integer.MAX_VALUE - 8) / 2;

    private final int rows;
    private final int columns;
    /** Column by column, as LAPACK has them. */
    final double[] entries;

    /** Makes a matrix of zeros. */
    public ComplexMatrix(int rows, int columns) {
        this(rows, columns, new double[length(rows, columns)]);
    }

    ComplexMatrix(int rows, int columns, double[] entries) {
        if (entries.length != length(rows, columns)) {
            throw new IllegalArgumentException(
                    "a complex matrix of " + rows + " by " + columns + " cannot have " + entries.length + " numbers");
        }
        this.rows = rows;
        this.columns = columns;
        this.entries = entries;
    }

    /** Copies entries that are given row by row. */
    public static ComplexMatrix ofRows(int rows, int columns, double[] entries) {
        return new ComplexMatrix(columns, rows, entries).transposed();
    }

    /** Copies a real matrix. */
    public static ComplexMatrix of(RealMatrix real) {
        var matrix = new ComplexMatrix(real.getRowDimension(), real.getColumnDimension());
        for (int column = 0; column < matrix.columns; column++) {
            for (int row = 0; row < matrix.rows; row++) {
                matrix.set(row, column, real.getEntry(row, column), 0);
            }
        }
        return matrix;
    }

    public static ComplexMatrix identity(int order) {
        var matrix = new ComplexMatrix(order, order);
        for (int k = 0; k < order; k++) {
            matrix.set(k, k, 1, 0);
        }
        return matrix;
    }

    public static ComplexMatrix diagonal(Complex... values) {
        var matrix = new ComplexMatrix(values.length, values.length);
        for (int k = 0; k < values.length; k++) {
            matrix.set(k, k, values[k]);
        }
        return matrix;
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public double real(int row, int column) {
        return entries[index(row, column)];
    }

    public double imaginary(int row, int column) {
        return entries[index(row, column) + 1];
    }

    public Complex get(int row, int column) {
        return new Complex(real(row, column), imaginary(row, column));
    }

    public void set(int row, int column, double real, double imaginary) {
        int at = index(row, column);
        entries[at] = real;
        entries[at + 1] = imaginary;
    }

    public void set(int row, int column, Complex value) {
        set(row, column, value.getReal(), value.getImaginary());
    }

    /** Copies a block into this, with its first entry at a row and a column. */
    public void set(int row, int column, ComplexMatrix block) {
        requireBlock(row, column, block.rows, block.columns);
        for (int k = 0; k < block.columns; k++) {
            System.arraycopy(
                    block.entries, 2 * k * block.rows, entries, 2 * ((column + k) * rows + row), 2 * block.rows);
        }
    }

    /** Adds a number to an entry. */
    public void add(int row, int column, double real, double imaginary) {
        int at = index(row, column);
        entries[at] += real;
        entries[at + 1] += imaginary;
    }

    /** Returns a copy of the block that has its first entry at a row and a column. */
    public ComplexMatrix block(int row, int column, int height, int width) {
        requireBlock(row, column, height, width);
        var block = new ComplexMatrix(height, width);
        for (int k = 0; k < width; k++) {
            System.arraycopy(entries, 2 * ((column + k) * rows + row), block.entries, 2 * k * height, 2 * height);
        }
        return block;
    }

    /** Returns a copy of a column. */
    public double[] column(int column) {
        return block(0, column, rows, 1).entries;
    }

    /** Returns a copy of the entries, row by row. */
    public double[] toRows() {
        return transposed().entries;
    }

    public ComplexMatrix copy() {
        return new ComplexMatrix(rows, columns, entries.clone());
    }

    public ComplexMatrix transposed() {
        return transposed(1);
    }

    /** Returns the conjugate transpose. */
    public ComplexMatrix adjoint() {
        return transposed(-1);
    }

    public ComplexMatrix plus(ComplexMatrix other) {
        return combined(1, other);
    }

    public ComplexMatrix minus(ComplexMatrix other) {
        return combined(-1, other);
    }

    /** Returns this times a number. */
    public ComplexMatrix times(double real, double imaginary) {
        ComplexMatrix product = copy();
        Interleaved.scale(product.entries, 0, rows * columns, real, imaginary);
        return product;
    }

    /** Returns this times a vector. */
    public double[] times(double[] vector) {
        return times(new ComplexMatrix(columns, 1, vector)).entries;
    }

    public ComplexMatrix times(ComplexMatrix right) {
        return times(right, Tiles.UNCHECKED);
    }

    /** Returns this times another matrix, and can be cancelled. */
    public ComplexMatrix times(ComplexMatrix right, Runnable checkpoint) {
        if (columns != right.rows) {
            throw new IllegalArgumentException("a " + this + " cannot multiply a " + right);
        }
        length(rows, right.columns);
        long large = DenseBackEnd.LEAST_LARGE_ORDER;
        if (Math.min(rows, right.columns) < DenseBackEnd.FEWEST_COLUMNS
                || (long) rows * columns * right.columns < large * large * large) {
            return new ComplexMatrix(
                    rows, right.columns, Interleaved.multiply(rows, columns, right.columns, entries, right.entries));
        }
        return times(right, DenseBackEnd.forLarge(), checkpoint);
    }

    ComplexMatrix times(ComplexMatrix right, Kernels kernels, Runnable checkpoint) {
        return new ComplexMatrix(
                rows, right.columns, kernels.multiply(rows, right.columns, entries, right.entries, checkpoint));
    }

    /** Returns the largest sum of |re| + |im| along a row, which is a bound on the size of the eigenvalues. */
    public double norm() {
        double[] sums = new double[rows];
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < rows; row++) {
                sums[row] += Interleaved.magnitude(entries, 2 * (column * rows + row));
            }
        }
        double largest = 0;
        for (double sum : sums) {
            largest = Math.max(largest, sum);
        }
        return largest;
    }

    /** Factorises this square matrix, which is left as it is. */
    public ComplexLu lu() {
        return copy().luInPlace(Tiles.UNCHECKED);
    }

    /**
     * Factorises this square matrix, and can be cancelled. The factors take over its memory, so the caller must not use it
     * afterwards. From order 64 the work needs as much again while it lasts.
     */
    public ComplexLu luInPlace(Runnable checkpoint) {
        return new ComplexLu(
                this, order() < DenseBackEnd.LEAST_LARGE_ORDER ? null : DenseBackEnd.forLarge(), checkpoint);
    }

    @Override
    public String toString() {
        return "complex matrix of " + rows + " by " + columns;
    }

    int order() {
        if (rows != columns) {
            throw new IllegalArgumentException("a " + this + " is not square");
        }
        return rows;
    }

    private ComplexMatrix transposed(double imaginarySign) {
        var transposed = new ComplexMatrix(columns, rows);
        // In strips, so that the scattered writes stay in the cache
        int strip = 32;
        for (int top = 0; top < rows; top += strip) {
            for (int column = 0; column < columns; column++) {
                for (int row = top; row < Math.min(top + strip, rows); row++) {
                    int from = 2 * (column * rows + row);
                    int to = 2 * (row * columns + column);
                    transposed.entries[to] = entries[from];
                    transposed.entries[to + 1] = imaginarySign * entries[from + 1];
                }
            }
        }
        return transposed;
    }

    private ComplexMatrix combined(double sign, ComplexMatrix other) {
        if (rows != other.rows || columns != other.columns) {
            throw new IllegalArgumentException("a " + this + " and a " + other + " differ in shape");
        }
        ComplexMatrix sum = copy();
        for (int i = 0; i < entries.length; i++) {
            sum.entries[i] += sign * other.entries[i];
        }
        return sum;
    }

    private int index(int row, int column) {
        if (row < 0 || row >= rows || column < 0 || column >= columns) {
            throw new IndexOutOfBoundsException("a " + this + " has no entry (" + row + ", " + column + ")");
        }
        return 2 * (column * rows + row);
    }

    private void requireBlock(int row, int column, int height, int width) {
        if (row < 0 || column < 0 || height < 0 || width < 0 || height > rows - row || width > columns - column) {
            throw new IndexOutOfBoundsException(
                    "a " + this + " has no block of " + height + " by " + width + " at (" + row + ", " + column + ")");
        }
    }

    private static int length(int rows, int columns) {
        if (rows < 0 || columns < 0 || (long) rows * columns > MAX_ENTRIES) {
            throw new IllegalArgumentException("a complex matrix must have from 0 to " + MAX_ENTRIES
                    + " entries, and cannot be " + rows + " by " + columns);
        }
        return 2 * rows * columns;
    }
}
