package org.wavewright.solver.cavity.internal.tlm;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.solver.cavity.internal.mesh.Mesh;
import org.wavewright.solver.cavity.internal.mesh.MeshAxis;

/**
 * How a mesh lies in memory: as a stack of planes, each a flat array of rows. The lattice's own axes are 0 through the
 * stack, 1 from row to row and 2 along a row.
 */
final class Layout {
    /** Cells in a plane: enough to pay for starting a vector loop, few enough to stay in the second-level cache. */
    private static final double BEST_PLANE = 1500;

    private final Mesh mesh;
    private final int[] meshAxes;

    Layout(Mesh mesh) {
        this.mesh = mesh;
        int stack = IntStream.range(0, 3)
                .boxed()
                .min(Comparator.comparingDouble(axis -> Math.abs(
                        Math.log(mesh.cells() / BEST_PLANE / mesh.axis(axis).cells()))))
                .orElseThrow();
        int one = (stack + 1) % 3;
        int other = (stack + 2) % 3;
        boolean oneIsLonger = mesh.axis(one).cells() > mesh.axis(other).cells();
        meshAxes = oneIsLonger ? new int[] {stack, other, one} : new int[] {stack, one, other};
    }

    Mesh mesh() {
        return mesh;
    }

    /** Returns x, y or z, as 0, 1 or 2, for an axis of the lattice. */
    int meshAxis(int axis) {
        return meshAxes[axis];
    }

    MeshAxis axis(int axis) {
        return mesh.axis(meshAxes[axis]);
    }

    int planes() {
        return axis(0).cells();
    }

    int rowLength() {
        return axis(2).cells();
    }

    int planeCells() {
        return axis(1).cells() * rowLength();
    }

    /**
     * Returns an array for a plane. With its 16-byte header it fills whole cache lines, so that arrays allocated
     * together are aligned alike and a vector loop that has aligned one of them has aligned all.
     */
    float[] newArray() {
        return new float[(planeCells() + 4 + 15) / 16 * 16 - 4];
    }

    /** Returns the index along an axis of the lattice of a cell of a plane. */
    int indexAlong(int axis, int plane, int cell) {
        return switch (axis) {
            case 0 -> plane;
            case 1 -> cell / rowLength();
            default -> cell % rowLength();
        };
    }

    /** Returns what the component of the electric field along an axis of the lattice sees in a cell of a plane. */
    IsotropicDielectric medium(int plane, int cell, int component) {
        var indices = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            indices[meshAxes[axis]] = indexAlong(axis, plane, cell);
        }
        return mesh.medium(indices, meshAxes[component]);
    }

    /** Returns the address of the block that holds a cell of a plane. */
    int[] blockOf(int plane, int cell) {
        var block = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            block[meshAxes[axis]] = axis(axis).block()[indexAlong(axis, plane, cell)];
        }
        return block;
    }

    /** Tells whether metal covers the face of a cell on a mesh line of an axis. */
    boolean isShorted(int axis, int line, int plane, int cell) {
        int blockPlane = axis(axis).blockPlaneAt(line);
        if (blockPlane < 0) {
            return false;
        }
        int[] face = blockOf(plane, cell);
        face[meshAxes[axis]] = blockPlane;
        return mesh.blocks().isShorted(meshAxes[axis], face);
    }
}
