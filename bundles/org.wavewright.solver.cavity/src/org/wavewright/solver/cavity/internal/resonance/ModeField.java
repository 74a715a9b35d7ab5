package org.wavewright.solver.cavity.internal.resonance;

import java.util.List;
import org.wavewright.core.product.FieldGrid;
import org.wavewright.core.product.SampledField;
import org.wavewright.core.result.ErrorEstimate;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.cavity.internal.geometry.Cavity;
import org.wavewright.solver.cavity.internal.geometry.Walls;
import org.wavewright.solver.cavity.internal.mesh.Mesh;
import org.wavewright.solver.cavity.internal.mesh.MeshAxis;

/**
 * The electric field of a mode over the whole cavity, scaled to a largest magnitude of 1.
 *
 * @param axes the cells of the part below the mirror planes
 * @param values by x, y, z and component, in that part
 * @param error the largest changes from one cell to the next along the three axes, added up; at most 1
 */
public record ModeField(List<MeshAxis> axes, List<Integer> mirrorAxes, Walls walls, float[] values, double error) {
    static ModeField of(Mesh mesh, List<Integer> mirrorAxes, Walls walls, double[] field) {
        double peak = Double.MIN_NORMAL;
        for (int n = 0; n < field.length; n += 3) {
            peak = Math.max(peak, field[n] * field[n] + field[n + 1] * field[n + 1] + field[n + 2] * field[n + 2]);
        }
        var values = new float[field.length];
        for (int n = 0; n < field.length; n++) {
            values[n] = (float) (field[n] / Math.sqrt(peak));
        }
        double error = 0;
        for (int axis = 2, stride = 3; axis >= 0; stride *= mesh.axis(axis--).cells()) {
            error += largestStep(values, stride, mesh.axis(axis).cells());
        }
        return new ModeField(mesh.axes(), mirrorAxes, walls, values, Math.min(1, error));
    }

    private static double largestStep(float[] values, int stride, int cells) {
        float largest = 0;
        for (int start = 0; start < values.length; start += stride * cells) {
            for (int n = start + stride; n < start + stride * cells; n++) {
                largest = Math.max(largest, Math.abs(values[n] - values[n - stride]));
            }
        }
        return largest;
    }

    /** Returns the field on a grid, given the mode's frequency in hertz. It is a standing wave, and so real. */
    public SampledField sample(double frequency, FieldGrid grid) {
        var real = new double[3 * grid.size()];
        for (int n = 0; n < grid.size(); n++) {
            double[] point = grid.point(n);
            if (isInside(point)) {
                System.arraycopy(at(point), 0, real, 3 * n, 3);
            }
        }
        return new SampledField(
                SampledField.Kind.ELECTRIC,
                SampledField.Scale.UNIT_PEAK,
                frequency,
                grid,
                real,
                new double[real.length],
                ErrorEstimate.of(error, "from the change between cells, within which the field is taken as uniform"));
    }

    private boolean isInside(double[] point) {
        for (int axis = 0; axis < 3; axis++) {
            double side = axes.get(axis).end() * (mirrorAxes.contains(axis) ? 2 : 1);
            if (point[axis] < 0 || point[axis] > side * (1 + Cavity.ROUNDING)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the boundaries of the cells along an axis of the whole cavity, in metres. */
    public double[] lines(int axis) {
        return axes.get(axis).unfolded(mirrorAxes.contains(axis));
    }

    /** Returns Ex, Ey and Ez in the cell that holds a point, given by x, y and z in metres. */
    public double[] at(double... point) {
        double[] field = {1, 1, 1};
        int index = 0;
        for (int axis = 0; axis < 3; axis++) {
            MeshAxis cells = axes.get(axis);
            double position = point[axis];
            if (mirrorAxes.contains(axis) && position > cells.end()) {
                position = 2 * cells.end() - position;
                for (int component = 0; component < 3; component++) {
                    field[component] *= component == axis == (walls.high(axis) == Boundary.ELECTRIC) ? 1 : -1;
                }
            }
            index = index * cells.cells() + cells.cellAt(position);
        }
        for (int component = 0; component < 3; component++) {
            field[component] *= values[3 * index + component];
        }
        return field;
    }

    /** Returns the shares of Ex, Ey and Ez in the volume integral of the squared field. */
    public double[] componentShares() {
        var sums = new double[3];
        for (int n = 0; n < values.length; n++) {
            sums[n % 3] += volume(n / 3) * values[n] * values[n];
        }
        double total = sums[0] + sums[1] + sums[2];
        return new double[] {sums[0] / total, sums[1] / total, sums[2] / total};
    }

    /** Returns the position along an axis of the slice with the largest integral of the squared field. */
    public double strongestSlice(int axis) {
        MeshAxis cells = axes.get(axis);
        var sums = new double[cells.cells()];
        for (int n = 0; n < values.length; n++) {
            int slice = indexAlong(axis, n / 3);
            sums[slice] += volume(n / 3) / cells.size(slice) * values[n] * values[n];
        }
        int best = 0;
        for (int slice = 1; slice < sums.length; slice++) {
            best = sums[slice] > sums[best] ? slice : best;
        }
        return cells.centre(best);
    }

    private double volume(int cell) {
        double volume = 1;
        for (int axis = 0; axis < 3; axis++) {
            volume *= axes.get(axis).size(indexAlong(axis, cell));
        }
        return volume;
    }

    private int indexAlong(int axis, int cell) {
        int index = cell;
        for (int faster = 2; faster > axis; faster--) {
            index /= axes.get(faster).cells();
        }
        return index % axes.get(axis).cells();
    }
}
