package org.wavewright.solver.planar.internal.periodic;

import java.util.function.DoubleFunction;
import org.wavewright.solver.planar.internal.fill.StrataPairs;
import org.wavewright.solver.planar.internal.integral.RadialKernels;
import org.wavewright.solver.planar.internal.medium.LayeredMedium;
import org.wavewright.solver.planar.internal.medium.RadialTable;
import org.wavewright.solver.planar.internal.mesh.Mesh;

/** The short-range kernels in space. The scalar ones are all the terms, and the vector ones those that hold a k0². */
final class CellKernels implements RadialKernels {
    private final int scalars;
    private final int vectors;
    private final int levels;
    private final double wavenumber;
    private final RadialTable table;

    /** Where the kernels of two strata start in the table. */
    private final int[][] starts;

    /** With loss in the metal, the last vector kernel is that of {@link SheetLoss#imbalance}. */
    CellKernels(Mesh mesh, ShortRange terms, SheetLoss loss) {
        LayeredMedium medium = terms.medium();
        levels = medium.levelCount();
        scalars = terms.termCount();
        int magnetic = scalars / ShortRange.POWERS * (ShortRange.POWERS - 1);
        vectors = magnetic + (loss.isPresent() ? 1 : 0);
        wavenumber = 1.5 * terms.kappa();
        int strata = mesh.strata().size();
        starts = new int[strata][strata];
        int count = 0;
        for (int a = 0; a < strata; a++) {
            for (int b = 0; b <= a; b++) {
                starts[a][b] = count;
                starts[b][a] = count;
                count += scalars + vectors;
            }
        }
        DoubleFunction<double[][]> spectrum = terms.spectrum();
        table = RadialTable.of(count, mesh.tolerance() / 100, terms.range(), (kt, out) -> {
            double[][] values = spectrum.apply(kt);
            for (int a = 0; a < strata; a++) {
                for (int b = 0; b <= a; b++) {
                    int start = starts[a][b];
                    for (int term = 0; term < scalars; term++) {
                        out[start + term] = values[term][new StrataPairs(medium).scalar(a, b)];
                        if (a < levels && vectorOf(term) >= 0) {
                            out[start + vectorOf(term)] = values[term][medium.vector(a, b)];
                        }
                    }
                    if (vectors > magnetic && a == b && a < levels) {
                        out[start + scalars + magnetic] = loss.imbalance(a, kt, true);
                    }
                }
            }
        });
    }

    /** The index among all kernels of a term's vector kernel, or −1 if it has none. */
    int vectorOf(int term) {
        return term % ShortRange.POWERS == 0 ? -1 : scalars + term - term / ShortRange.POWERS - 1;
    }

    @Override
    public int scalarCount() {
        return scalars;
    }

    @Override
    public int vectorCount() {
        return vectors;
    }

    @Override
    public void evaluate(int stratumA, int stratumB, double rho, double[] out) {
        table.evaluate(rho, starts[stratumA][stratumB], scalars + vectors, out, 0);
    }

    @Override
    public double range() {
        return table.range();
    }

    @Override
    public double wavenumber() {
        return wavenumber;
    }
}
