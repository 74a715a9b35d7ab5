package org.wavewright.solver.cavity.internal.mesh;

import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.solver.cavity.internal.geometry.Blocks;

/**
 * The medium of a cell, which is anisotropic where the cell has been widened: layers across the field are in series,
 * and those along it in parallel. Loss is carried to the first order.
 */
final class CellMedium {
    private final Blocks blocks;
    private final int[] own = new int[3];

    /** Along each axis: the cell's own layer, then those of its padding. */
    private final int[][] layers = new int[3][];

    private final double[][] shares = new double[3][];

    private CellMedium(Mesh mesh, int[] cell) {
        blocks = mesh.blocks();
        for (int axis = 0; axis < 3; axis++) {
            own[axis] = mesh.axis(axis).block()[cell[axis]];
        }
        for (int axis = 0; axis < 3; axis++) {
            Padding padding = mesh.axis(axis).padding()[cell[axis]];
            // Where metal has been moved aside, what lies before it fills the space.
            boolean lowIsOpen = !padding.isNone() && blocks.reaches(own, axis, padding.lowLayer());
            boolean highIsOpen = !padding.isNone() && blocks.reaches(own, axis, padding.highLayer());
            int low = lowIsOpen ? padding.lowLayer() : highIsOpen ? padding.highLayer() : own[axis];
            layers[axis] = new int[] {own[axis], low, highIsOpen ? padding.highLayer() : low};
            shares[axis] = new double[] {1 - padding.low() - padding.high(), padding.low(), padding.high()};
        }
    }

    /** Returns what one component of the electric field sees in a cell, given by its indices along x, y and z. */
    static IsotropicDielectric of(Mesh mesh, int[] cell, int component) {
        var block = new int[3];
        boolean plain = true;
        for (int axis = 0; axis < 3; axis++) {
            block[axis] = mesh.axis(axis).block()[cell[axis]];
            plain &= mesh.axis(axis).padding()[cell[axis]].isNone();
        }
        return plain ? mesh.blocks().medium(block) : new CellMedium(mesh, cell).inSeries(component);
    }

    private IsotropicDielectric inSeries(int component) {
        double elastance = 0;
        double loss = 0;
        for (int n = 0; n < 3; n++) {
            IsotropicDielectric slice = inParallel(component, layers[component][n]);
            elastance += shares[component][n] / slice.permittivity();
            loss += shares[component][n] / slice.permittivity() * slice.lossTangent();
        }
        return new IsotropicDielectric(Math.max(1, 1 / elastance), loss / elastance);
    }

    private IsotropicDielectric inParallel(int component, int layer) {
        int next = (component + 1) % 3;
        int last = (component + 2) % 3;
        int[] block = Blocks.with(own, component, layer);
        double capacitance = 0;
        double loss = 0;
        for (int m = 0; m < 3; m++) {
            for (int n = 0; n < 3; n++) {
                block[next] = layers[next][m];
                block[last] = layers[last][n];
                IsotropicDielectric medium = blocks.medium(blocks.isMetal(block) ? own : block);
                double part = shares[next][m] * shares[last][n] * medium.permittivity();
                capacitance += part;
                loss += part * medium.lossTangent();
            }
        }
        return new IsotropicDielectric(Math.max(1, capacitance), loss / capacitance);
    }
}
