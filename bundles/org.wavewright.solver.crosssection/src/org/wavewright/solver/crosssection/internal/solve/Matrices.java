package org.wavewright.solver.crosssection.internal.solve;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.wavewright.physics.material.IsotropicDielectric;
import org.wavewright.solver.crosssection.internal.layered.LayeredPotentials;
import org.wavewright.solver.crosssection.internal.mesh.Layout;
import org.wavewright.solver.crosssection.internal.mesh.Mesh;

/**
 * The matrices of the signal conductors on one mesh, or extrapolated from several.
 *
 * @param capacitance C, in F/m: the real part of the Maxwell matrix with complex permittivities
 * @param vacuum C0, in F/m
 * @param dielectricLoss minus its imaginary part, which is G over the angular frequency
 * @param recession the fall of C0 for each metre that all metal surfaces recede, in F/m²; zero if not asked for
 */
public record Matrices(RealMatrix capacitance, RealMatrix vacuum, RealMatrix dielectricLoss, RealMatrix recession) {
    private static final int LEAST_PARALLEL_PANELS = 150;

    static Matrices solve(Mesh mesh, Runnable checkpoint) {
        Layout layout = mesh.layout();
        RealMatrix vacuum = inVacuum(mesh, checkpoint);
        RealMatrix zero = vacuum.scalarMultiply(0);
        RealMatrix recession = zero;
        if (layout.hasMetalLoss()) {
            double depth = RecessionStep.of(layout).depth();
            recession =
                    vacuum.subtract(inVacuum(mesh.receded(depth), checkpoint)).scalarMultiply(1 / depth);
        }
        if (!layout.stack().isLayered()) {
            IsotropicDielectric only = layout.stack().media().get(0);
            return new Matrices(
                    vacuum.scalarMultiply(only.permittivity()),
                    vacuum,
                    vacuum.scalarMultiply(only.lossFactor()),
                    recession);
        }
        var potentials = new LayeredPotentials(mesh, layout.stack(), checkpoint);
        return parities(mesh)
                .mapToObj(parity -> inLayers(mesh, parity, potentials, checkpoint))
                .reduce(Matrices::plus)
                .orElseThrow()
                .plus(new Matrices(zero, vacuum, zero, recession));
    }

    private static RealMatrix inVacuum(Mesh mesh, Runnable checkpoint) {
        List<double[][]> potentials = VacuumPotentials.of(mesh, checkpoint);
        return parities(mesh)
                .mapToObj(parity -> {
                    var equations = new Equations(mesh, Parity.of(mesh.layout()).get(parity), checkpoint);
                    return equations.perConductor(equations.charges(potentials.get(parity)), 0);
                })
                .reduce(RealMatrix::add)
                .orElseThrow();
    }

    /** Returns one parity's share of C and G alone. */
    private static Matrices inLayers(Mesh mesh, int parity, LayeredPotentials potentials, Runnable checkpoint) {
        var equations = new Equations(mesh, Parity.of(mesh.layout()).get(parity), checkpoint);
        boolean lossy = potentials.imaginary(parity).length > 0;
        double[][] charges = lossy
                ? equations.charges(potentials.real(parity), potentials.imaginary(parity))
                : equations.charges(potentials.real(parity));
        RealMatrix capacitance = equations.perConductor(charges, 0);
        RealMatrix zero = capacitance.scalarMultiply(0);
        return new Matrices(
                capacitance,
                zero,
                lossy ? equations.perConductor(charges, mesh.panels().size()) : zero,
                zero);
    }

    private static IntStream parities(Mesh mesh) {
        IntStream parities = IntStream.range(0, Parity.of(mesh.layout()).size());
        return mesh.panels().size() < LEAST_PARALLEL_PANELS ? parities : parities.parallel();
    }

    Matrices plus(Matrices other) {
        return new Matrices(
                capacitance.add(other.capacitance),
                vacuum.add(other.vacuum),
                dielectricLoss.add(other.dielectricLoss),
                recession.add(other.recession));
    }

    Matrices minus(Matrices other) {
        return plus(other.times(-1));
    }

    Matrices times(double factor) {
        return new Matrices(
                capacitance.scalarMultiply(factor),
                vacuum.scalarMultiply(factor),
                dielectricLoss.scalarMultiply(factor),
                recession.scalarMultiply(factor));
    }
}
