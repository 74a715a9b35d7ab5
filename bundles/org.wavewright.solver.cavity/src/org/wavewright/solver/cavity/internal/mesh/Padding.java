package org.wavewright.solver.cavity.internal.mesh;

/**
 * How much of a widened cell is taken from the layers on each side, along one axis.
 *
 * @param lowLayer the layer of blocks below, which may lie beyond the wall
 * @param low its share in the cell
 * @param highLayer the layer of blocks above
 * @param high its share
 */
public record Padding(int lowLayer, double low, int highLayer, double high) {
    /** That of a cell that lies wholly in its own block. */
    public static final Padding NONE = new Padding(-1, 0, -1, 0);

    boolean isNone() {
        return low + high == 0;
    }
}
