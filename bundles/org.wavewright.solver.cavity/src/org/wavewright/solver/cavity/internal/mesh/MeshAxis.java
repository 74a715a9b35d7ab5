package org.wavewright.solver.cavity.internal.mesh;

import java.util.Arrays;

/**
 * The cells along one axis. The arrays are shared and must not be changed.
 *
 * @param lines the cell boundaries, in metres
 * @param block the block that each cell lies in
 * @param patch the patch that each cell lies in: a run of cells that is the same in every mesh of a family
 * @param padding what each cell takes from the layers beside its own
 * @param smallest a size that no cell is below, in metres, which sets the time step
 */
public record MeshAxis(double[] lines, int[] block, int[] patch, Padding[] padding, double smallest) {
    public int cells() {
        return block.length;
    }

    MeshAxis withStepNoLongerThan(MeshAxis other) {
        return new MeshAxis(lines, block, patch, padding, Math.min(smallest, other.smallest));
    }

    public int patches() {
        return patch[patch.length - 1] + 1;
    }

    public double size(int cell) {
        return lines[cell + 1] - lines[cell];
    }

    public double centre(int cell) {
        return (lines[cell] + lines[cell + 1]) / 2;
    }

    public double end() {
        return lines[cells()];
    }

    /** Returns the cell boundaries, followed by their images if the end of the axis is a mirror plane. */
    public double[] unfolded(boolean mirrored) {
        var all = new double[mirrored ? 2 * cells() + 1 : lines.length];
        Arrays.setAll(all, line -> line <= cells() ? lines[line] : 2 * end() - lines[2 * cells() - line]);
        return all;
    }

    /** Returns the cell that holds a position, or the nearest. */
    public int cellAt(double position) {
        int found = Arrays.binarySearch(lines, position);
        return Math.max(0, Math.min(cells() - 1, found >= 0 ? found : -found - 2));
    }

    /** Returns the plane of the blocks that a mesh line lies on, or -1 if it lies inside a block. */
    public int blockPlaneAt(int line) {
        if (line == cells()) {
            return block[line - 1] + 1;
        }
        return line == 0 || block[line] != block[line - 1] ? block[line] : -1;
    }
}
