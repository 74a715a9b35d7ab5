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
        for (Term observer : observers) {
            double[] row = block[observer.polynomial()];
            for (Term source : sources) {
                double value = factor * observer.sign() * source.sign() * row[source.polynomial()];
                int distance = cell + observer.cell() - source.cell();
                if (distance >= 0) {
                    matrices[distance][kernel][observer.unknown()][source.unknown()] += value;
                }
                if (distance <= 0) {
                    matrices[-distance][kernel][source.unknown()][observer.unknown()] += value;
                }
            }
        }
    }
}
