package org.wavewright.numerics.openblas;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import org.wavewright.numerics.openblas.OpenBlas.Block;

/** A complex matrix outside the heap, column by column. */
final class NativeMatrix implements AutoCloseable {
    private static final long ENTRY_BYTES = 16;
    /** OpenBLAS's vector kernels may read a little beyond their last column. */
    private static final long SPARE_ENTRIES = 16;

    private final int rows;
    private final int columns;
    private final Memory memory;

    /** Leaves the entries undefined. */
    NativeMatrix(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        memory = new Memory(ENTRY_BYTES * (rows * (columns + 1L) + SPARE_ENTRIES));
    }

    /** Copies the columns of a matrix from {@code left} to {@code right}. */
    NativeMatrix(int rows, double[] matrix, int left, int right) {
        this(rows, right - left);
        memory.write(0, matrix, 2 * left * rows, 2 * rows * columns);
    }

    Pointer start() {
        return memory;
    }

    Block from(int row, int column) {
        return new Block(new Pointer(Pointer.nativeValue(memory) + offset(row, column)), rows);
    }

    void put(int column, double[] values) {
        memory.write(offset(0, column), values, 0, 2 * rows);
    }

    void get(int column, double[] matrix) {
        memory.read(offset(0, column), matrix, 2 * column * rows, 2 * rows);
    }

    /** Copies this into a matrix, from its column {@code left} on, and returns that matrix. */
    double[] into(double[] matrix, int left) {
        memory.read(0, matrix, 2 * left * rows, 2 * rows * columns);
        return matrix;
    }

    @Override
    public void close() {
        memory.close();
    }

    private long offset(int row, int column) {
        return ENTRY_BYTES * ((long) column * rows + row);
    }
}
