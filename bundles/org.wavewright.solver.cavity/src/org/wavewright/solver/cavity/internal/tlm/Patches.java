package org.wavewright.solver.cavity.internal.tlm;

import java.util.Arrays;
import org.wavewright.solver.cavity.internal.mesh.Mesh;
import org.wavewright.solver.cavity.internal.mesh.MeshAxis;

/**
 * Sources and probes. Every patch of the mesh has one of each for each component of the electric field, so no mode can
 * hide from them. Values are scaled by the root of permittivity times volume, which makes the patterns of different
 * modes nearly orthogonal, and are ordered by x, y, z and component, whatever the layout.
 *
 * <p>The condensed node also carries false waves, whose sign alternates from cell to cell. The sine window over each
 * patch hardly couples to them. A second set of probes, with alternating sign, sees only them, and so tells them apart.
 */
final class Patches {
    private final Layout layout;
    private final float[][] windows = new float[3][];
    private final int[] strides = new int[3];
    private final int[] offsetInPlane;
    private final float[] windowInPlane;
    private final float[] alternatingInPlane;
    private final double[] scale;
    private final double[] windowSum;

    Patches(Layout layout) {
        this.layout = layout;
        int[] byMeshAxis = {3 * patchesAlong(1) * patchesAlong(2), 3 * patchesAlong(2), 3};
        Arrays.setAll(strides, axis -> byMeshAxis[layout.meshAxis(axis)]);
        Arrays.setAll(windows, axis -> window(layout.axis(axis)));
        offsetInPlane = new int[layout.planeCells()];
        windowInPlane = new float[offsetInPlane.length];
        alternatingInPlane = new float[offsetInPlane.length];
        for (int cell = 0; cell < offsetInPlane.length; cell++) {
            int row = layout.indexAlong(1, 0, cell);
            int column = layout.indexAlong(2, 0, cell);
            offsetInPlane[cell] = offset(1, row) + offset(2, column);
            windowInPlane[cell] = windows[1][row] * windows[2][column];
            alternatingInPlane[cell] = (row + column) % 2 == 0 ? windowInPlane[cell] : -windowInPlane[cell];
        }
        scale = new double[byMeshAxis[0] * patchesAlong(0)];
        windowSum = new double[scale.length];
        measure();
    }

    /** Returns the number of values in a pattern. */
    int values() {
        return scale.length;
    }

    /** Returns the factor on {@link #source} for a plane. */
    float window(int plane) {
        return windows[0][plane];
    }

    /** Spreads a pattern over the cells of a plane; the result serves all planes in the same layer of patches. */
    float[][] source(double[] pattern, int plane) {
        float[][] source = {layout.newArray(), layout.newArray(), layout.newArray()};
        for (int j = 0; j < 3; j++) {
            int first = offset(0, plane) + layout.meshAxis(j);
            for (int cell = 0; cell < offsetInPlane.length; cell++) {
                int value = first + offsetInPlane[cell];
                source[j][cell] = scale[value] == 0 ? 0 : (float) (windowInPlane[cell] * pattern[value] / scale[value]);
            }
        }
        return source;
    }

    /** Adds the field of a plane to the readings: first the smooth probes, then the alternating ones. */
    void read(int plane, float[][] electric, double[] readings) {
        double smooth = window(plane);
        double alternating = plane % 2 == 0 ? smooth : -smooth;
        for (int j = 0; j < 3; j++) {
            int first = offset(0, plane) + layout.meshAxis(j);
            float[] field = electric[j];
            int cell = 0;
            while (cell < offsetInPlane.length) {
                int offset = offsetInPlane[cell];
                float even = 0;
                float odd = 0;
                for (; cell < offsetInPlane.length && offsetInPlane[cell] == offset; cell++) {
                    even += windowInPlane[cell] * field[cell];
                    odd += alternatingInPlane[cell] * field[cell];
                }
                readings[first + offset] += smooth * even;
                readings[scale.length + first + offset] += alternating * odd;
            }
        }
    }

    /** Turns the sums over all planes into scaled means. */
    float[] scaled(double[] readings) {
        var sample = new float[readings.length];
        for (int channel = 0; channel < sample.length; channel++) {
            int value = channel % scale.length;
            sample[channel] = (float) (readings[channel] * scale[value] / windowSum[value]);
        }
        return sample;
    }

    private int patchesAlong(int meshAxis) {
        return layout.mesh().axis(meshAxis).patches();
    }

    private int offset(int axis, int cell) {
        return strides[axis] * layout.axis(axis).patch()[cell];
    }

    private void measure() {
        var lengths = new double[3][];
        var sums = new double[3][];
        var cellOf = new int[3][];
        for (int axis = 0; axis < 3; axis++) {
            MeshAxis cells = layout.axis(axis);
            int meshAxis = layout.meshAxis(axis);
            lengths[meshAxis] = new double[cells.patches()];
            sums[meshAxis] = new double[cells.patches()];
            cellOf[meshAxis] = new int[cells.patches()];
            for (int cell = 0; cell < cells.cells(); cell++) {
                lengths[meshAxis][cells.patch()[cell]] += cells.size(cell) / cells.end();
                sums[meshAxis][cells.patch()[cell]] += windows[axis][cell];
                cellOf[meshAxis][cells.patch()[cell]] = cell;
            }
        }
        Mesh mesh = layout.mesh();
        for (int first = 0; first < scale.length; first += 3) {
            int z = first / 3 % patchesAlong(2);
            int y = first / 3 / patchesAlong(2) % patchesAlong(1);
            int x = first / 3 / patchesAlong(2) / patchesAlong(1);
            int[] cell = {cellOf[0][x], cellOf[1][y], cellOf[2][z]};
            var block = new int[3];
            Arrays.setAll(block, axis -> mesh.axis(axis).block()[cell[axis]]);
            double volume = mesh.blocks().isMetal(block) ? 0 : lengths[0][x] * lengths[1][y] * lengths[2][z];
            for (int j = 0; j < 3; j++) {
                scale[first + j] = Math.sqrt(volume * mesh.medium(cell, j).permittivity());
            }
            Arrays.fill(windowSum, first, first + 3, sums[0][x] * sums[1][y] * sums[2][z]);
        }
    }

    private static float[] window(MeshAxis axis) {
        var window = new float[axis.cells()];
        int first = 0;
        for (int end = 1; end <= window.length; end++) {
            if (end == window.length || axis.patch()[end] != axis.patch()[first]) {
                for (int cell = first; cell < end; cell++) {
                    window[cell] = (float) Math.sin(Math.PI * (cell - first + 0.5) / (end - first));
                }
                first = end;
            }
        }
        return window;
    }
}
