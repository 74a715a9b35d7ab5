package org.wavewright.numerics.dense;

/**
 * A square matrix in a back end's own storage, with the two steps of a blocked elimination. Threads may work on different
 * columns at once. At step k, row k is exchanged with row {@code pivots[k]}.
 */
public interface LuWorkspace extends AutoCloseable {
    /** Returns how many columns are best eliminated together. */
    int panelWidth();

    /** Stores a column. */
    void put(int column, double[] values);

    /** Copies a column into the same column of a matrix. */
    void get(int column, double[] matrix);

    /** Factorises a panel of columns from its diagonal down, and records its pivots. It passes over a pivot of zero. */
    void factorise(int from, int to, int[] pivots);

    /** Applies a panel's exchanges and eliminations to the columns from {@code left} to {@code right}. */
    void update(int from, int to, int left, int right, int[] pivots);

    @Override
    void close();
}
