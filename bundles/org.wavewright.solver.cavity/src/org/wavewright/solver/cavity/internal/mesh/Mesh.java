package org.wavewright.solver.cavity.internal.mesh;

import java.util.List;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.solver.cavity.internal.geometry.Blocks;

/** A rectilinear mesh over some blocks. */
public record Mesh(Blocks blocks, List<MeshAxis> axes) {
    public MeshAxis axis(int axis) {
        return axes.get(axis);
    }

    /** Returns what one component of the electric field sees in a cell, given by its indices along x, y and z. */
    public IsotropicDielectric medium(int[] cell, int component) {
        return CellMedium.of(this, cell, component);
    }

    public long cells() {
        return (long) axis(0).cells() * axis(1).cells() * axis(2).cells();
    }

    /** Returns how far a wave may travel in one step in the lightest medium, in metres, with no stub negative. */
    public double reach() {
        double[] smallest =
                axes.stream().mapToDouble(MeshAxis::smallest).sorted().toArray();
        return smallest[0] * smallest[1] / (smallest[0] + smallest[1]);
    }

    public double smallestCell() {
        return axes.stream().mapToDouble(MeshAxis::smallest).min().orElseThrow();
    }
}
