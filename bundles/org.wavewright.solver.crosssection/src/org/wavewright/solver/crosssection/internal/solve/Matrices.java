package org.wavewright.solver.crosssection.internal.solve;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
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
    /** R and G may have this many times the error of C. */
    public static final double LOSS_ALLOWANCE = 10;

    /** G is judged against no less than this share of what the lossiest dielectric would give if it filled everything. */
    private static final double LEAST_FILLING = 1e-3;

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

    /**
     * Returns the relative error that the sum of some changes stands for; infinite if these matrices are not physical.
     *
     * @param uniform whether there is one dielectric, so that C and G have the error of C0
     * @param lossTangent the highest of any dielectric
     */
    double relative(List<Matrices> changes, boolean uniform, double lossTangent) {
        try {
            double error = relative(vacuum, changes, Matrices::vacuum);
            if (!uniform) {
                error += relative(capacitance, changes, Matrices::capacitance);
            }
            if (!uniform && lossTangent > 0) {
                // Under heavy loss G sets the speed and the impedance as much as C does.
                error += relative(dielectricLoss.add(capacitance), changes, Matrices::dielectricLoss);
                RealMatrix scale =
                        dielectricLoss.add(capacitance.scalarMultiply(LEAST_FILLING * Math.min(1, lossTangent)));
                error = Math.max(error, relative(scale, changes, Matrices::dielectricLoss) / LOSS_ALLOWANCE);
            }
            if (recession.getNorm() > 0) {
                error = Math.max(error, relative(recession, changes, Matrices::recession) / LOSS_ALLOWANCE);
            }
            return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
        } catch (NonPositiveDefiniteMatrixException tooCoarse) {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** Bounds the relative change of the quadratic form for every pattern of voltages. */
    private static double relative(RealMatrix scale, List<Matrices> changes, Function<Matrices, RealMatrix> part) {
        var whitening = new Whitening(scale);
        double sum = 0;
        for (Matrices change : changes) {
            sum += whitening.apply(part.apply(change)).getNorm();
        }
        return sum;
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
