package org.wavewright.solver.planar.internal.integral;

import java.util.List;
import org.wavewright.solver.planar.internal.basis.Basis;
import org.wavewright.solver.planar.internal.basis.Basis.Term;

/**
 * Sums the blocks of pairs of elements into matrices of the unknowns, one for each distance n ≥ 0 in periodic cells. With
 * a lag of θ from cell to cell, the whole is R_0 + Σ (R_n exp(−jnθ) + R_nᵀ exp(jnθ)).
 */
final class Assembly {
    /** As [cells][kernel][observer][source]. */
    final double[][][][] matrices;

    Assembly(Basis basis, int kernels, int farthestImage) {
        boolean wraps = basis.mesh().junctions().stream().anyMatch(junction -> junction.cell() != 0);
        matrices = new double[farthestImage + (wraps ? 2 : 1)][kernels][basis.size()][basis.size()];
    }

    /** Adds a block, and also its transpose for the opposite pair. */
    void add(int kernel, List<Term> observers, List<Term> sources, int cell, double factor, double[][] block) {
        Term[] left = observers.toArray(Term[]::new);
        Term[] right = sources.toArray(Term[]::new);
        double[] column = new double[block.length];
        for (int i = 0; i < left.length && cell >= -1; i++) {
            addRow(kernel, left[i], right, cell, factor, block[left[i].polynomial()]);
        }
        for (int j = 0; j < right.length && cell <= 1; j++) {
            for (int i = 0; i < column.length; i++) {
                column[i] = block[i][right[j].polynomial()];
            }
            addRow(kernel, right[j], left, -cell, factor, column);
        }
    }

    private void addRow(int kernel, Term observer, Term[] sources, int cell, double factor, double[] values) {
        double signed = factor * observer.sign();
        int distance = cell + observer.cell();
        double[] row = matrices[Math.max(0, distance)][kernel][observer.unknown()];
        for (Term source : sources) {
            if (source.cell() <= distance) {
                double[] sums = source.cell() == 0 ? row : matrices[distance - 1][kernel][observer.unknown()];
                sums[source.unknown()] += signed * source.sign() * values[source.polynomial()];
            }
        }
    }
}
