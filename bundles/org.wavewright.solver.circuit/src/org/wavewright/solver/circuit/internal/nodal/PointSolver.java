package org.wavewright.solver.circuit.internal.nodal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.network.References;
import org.wavewright.numerics.linear.SparseComplexLu;

/**
 * Solves a circuit at one frequency. With the terminations stamped and one ampere injected at port j, W(i, j) is the
 * voltage at port i, and the power waves of Kurokawa (1965) give S(i, j) = 2 √(Ri Rj) W / (Zi Zj) − δ Zi* / Zi. The
 * slope of W is −yᵀ A′ x, with x the solution and y that of the transposed equations (Director and Rohrer, 1969). The
 * same product, with the errors of the terms in place of A′, bounds the error of W.
 */
final class PointSolver {
    /** The relative error of each term. */
    static final double ROUNDING = Math.ulp(1.0);

    /** Below this pivot, in rows scaled to one, half of the digits of a slope may be lost. */
    private static final double SINGULAR = 1e-9;

    private final Formulation formulation;
    private final References references;
    private final Stamp[] stamps;
    private final BlockStamp[] blocks;

    /** By driven port, then by block. */
    private final double[][] incidences;

    private final double[] influences;
    private final PortLoad[] loads;
    private final NodalMatrix matrix;
    private final SparseComplexLu factors;
    private final double[][] solutions;
    private final double[] adjoint;
    private final double[] change;
    private final double[] size;

    PointSolver(Formulation formulation, MatrixPlan plan, References references) {
        this.formulation = formulation;
        this.references = references;
        stamps = formulation.stamps().toArray(Stamp[]::new);
        loads = new PortLoad[formulation.ports()];
        blocks = Stream.of(stamps).filter(BlockStamp.class::isInstance).toArray(BlockStamp[]::new);
        incidences = new double[loads.length][blocks.length];
        influences = new double[blocks.length];
        matrix = new NodalMatrix(plan);
        factors = new SparseComplexLu(plan.pattern);
        size = new double[formulation.size()];
        change = new double[2 * size.length];
        adjoint = new double[change.length];
        solutions = new double[loads.length][change.length];
    }

    /**
     * Returns the scattering matrix row by row, or nothing if the equations are singular.
     *
     * @param leak see {@link NodalMatrix#finish}; its effect is counted in each entry's error
     */
    Optional<Entry[]> solve(double frequency, double leak) {
        double omega = 2 * Math.PI * frequency;
        int ports = loads.length;
        matrix.start(omega);
        for (Stamp stamp : stamps) {
            stamp.addTo(matrix, omega);
        }
        for (int port = 0; port < ports; port++) {
            loads[port] = PortLoad.of(references, port, frequency);
            loads[port].addTo(matrix, formulation.portUnknown(port));
        }
        if (!(factors.factorize(matrix.finish(omega, leak)) > (leak > 0 ? 0 : SINGULAR))) {
            return Optional.empty();
        }
        for (int port = 0; port < ports; port++) {
            factors.solve(drive(solutions[port], port, true));
            double[] x = solutions[port];
            Arrays.setAll(incidences[port], block -> blocks[block].incidence(x));
        }
        boolean symmetric = formulation.isSymmetric();
        Entry[] entries = new Entry[ports * ports];
        for (int row = 0; row < ports; row++) {
            double[] y = symmetric ? solutions[row] : adjointOf(row);
            matrix.weigh(y, change, size);
            Arrays.setAll(influences, block -> blocks[block].influence(y, frequency));
            for (int column = 0; column < ports; column++) {
                entries[row * ports + column] =
                        symmetric && column < row ? entries[column * ports + row] : entry(row, column, omega);
            }
        }
        return Optional.of(entries);
    }

    /** Names what the last equations determined least. */
    String weakestUnknown() {
        return formulation.describe(factors.weakestColumn());
    }

    private double[] adjointOf(int port) {
        factors.solveTransposed(drive(adjoint, port, false));
        for (int i = 0; i < adjoint.length; i++) {
            adjoint[i] *= matrix.rowScale(i / 2);
        }
        return adjoint;
    }

    private double[] drive(double[] vector, int port, boolean scaled) {
        Arrays.fill(vector, 0);
        int node = formulation.portUnknown(port);
        if (node != Terms.GROUND) {
            vector[2 * node] = scaled ? matrix.rowScale(node) : 1;
        }
        return vector;
    }

    private Entry entry(int row, int column, double omega) {
        double[] x = solutions[column];
        double slopeRe = 0;
        double slopeIm = 0;
        double bound = 0;
        for (int i = 0; i < size.length; i++) {
            slopeRe -= x[2 * i] * change[2 * i] - x[2 * i + 1] * change[2 * i + 1];
            slopeIm -= x[2 * i] * change[2 * i + 1] + x[2 * i + 1] * change[2 * i];
            bound += (Math.abs(x[2 * i]) + Math.abs(x[2 * i + 1])) * size[i];
        }
        int node = formulation.portUnknown(row);
        Complex voltage = node == Terms.GROUND ? Complex.ZERO : new Complex(x[2 * node], x[2 * node + 1]);
        Complex factor = loads[row].factor().multiply(loads[column].factor()).multiply(2);
        Complex value = factor.multiply(voltage);
        Complex slope = factor.multiply(new Complex(slopeRe, slopeIm))
                .add(value.multiply(loads[row].factorRate().add(loads[column].factorRate())));
        if (row == column) {
            value = value.subtract(loads[row].turn());
            slope = slope.subtract(loads[row].turnSlope());
        }
        double inherited = 0;
        for (int block = 0; block < blocks.length; block++) {
            inherited += influences[block] * incidences[column][block];
        }
        return Entry.of(value, slope, ROUNDING * bound * factor.abs(), inherited * factor.abs(), omega);
    }
}
