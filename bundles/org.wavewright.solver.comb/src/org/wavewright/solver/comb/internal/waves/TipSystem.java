package org.wavewright.solver.comb.internal.waves;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jdt.annotation.Nullable;
import org.wavewright.core.NoSolutionException;
import org.wavewright.numerics.linear.ComplexLu;
import org.wavewright.numerics.linear.ComplexMatrix;

/**
 * The equations of the modal voltages at the tips, for one ampere into the first port. It keeps its first factors, and
 * solves a frequency nearby by iterative refinement, in a time that grows as the square of the modes and not the cube.
 */
final class TipSystem {
    private static final int MOST_REFINEMENTS = 6;
    private static final double REFINED = 1e-14;
    /** A smaller system is factorised faster than it is refined. */
    private static final int FEWEST_TO_REFINE = 32;

    private final double[][] tipCapacitance;
    private final double[] atPort;
    private @Nullable ComplexLu kept;

    TipSystem(double[][] tipCapacitance, double[] atPort) {
        this.tipCapacitance = tipCapacitance;
        this.atPort = atPort;
    }

    /** The matrix is the diagonal, plus the tips' capacitances with each row times its factor. */
    double[] solve(Complex[] diagonal, Complex[] ofTips, double frequency) {
        ComplexLu known = kept;
        if (known != null && atPort.length >= FEWEST_TO_REFINE) {
            Optional<double[]> refined = refine(known, diagonal, ofTips);
            if (refined.isPresent()) {
                return refined.get();
            }
        }
        ComplexLu factors = factorise(diagonal, ofTips);
        if (!(factors.smallestPivot() > 0)) {
            throw new NoSolutionException(
                    "the comb resonates without loss at exactly " + frequency + " Hz; move that frequency slightly");
        }
        kept = known == null ? factors : known;
        double[] solution = residual(new double[2 * atPort.length], diagonal, ofTips);
        factors.solveInPlace(solution);
        return solution;
    }

    private ComplexLu factorise(Complex[] diagonal, Complex[] ofTips) {
        int n = atPort.length;
        double[] matrix = new double[2 * n * n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                matrix[2 * (i * n + j)] = ofTips[i].getReal() * tipCapacitance[i][j];
                matrix[2 * (i * n + j) + 1] = ofTips[i].getImaginary() * tipCapacitance[i][j];
            }
            matrix[2 * (i * n + i)] += diagonal[i].getReal();
            matrix[2 * (i * n + i) + 1] += diagonal[i].getImaginary();
        }
        return ComplexMatrix.ofRows(n, n, matrix).lu();
    }

    private Optional<double[]> refine(ComplexLu factors, Complex[] diagonal, Complex[] ofTips) {
        double[] solution = new double[2 * atPort.length];
        double previous = 0;
        for (int pass = 0; pass < MOST_REFINEMENTS; pass++) {
            double[] change = residual(solution, diagonal, ofTips);
            factors.solveInPlace(change);
            double size = 0;
            double total = 0;
            for (int i = 0; i < change.length; i++) {
                solution[i] += change[i];
                size += Math.abs(change[i]);
                total += Math.abs(solution[i]);
            }
            // The next change would be smaller by the same factor as this one was.
            if (size * size <= REFINED * total * previous) {
                return Optional.of(solution);
            }
            previous = size;
        }
        return Optional.empty();
    }

    private double[] residual(double[] solution, Complex[] diagonal, Complex[] ofTips) {
        double[] residual = new double[solution.length];
        for (int i = 0; i < atPort.length; i++) {
            Complex current = diagonal[i]
                    .multiply(new Complex(solution[2 * i], solution[2 * i + 1]))
                    .add(ofTips[i].multiply(charge(tipCapacitance[i], solution)));
            residual[2 * i] = atPort[i] - current.getReal();
            residual[2 * i + 1] = -current.getImaginary();
        }
        return residual;
    }

    /** A row of capacitances times complex voltages, each as its real and its imaginary part. */
    static Complex charge(double[] capacitances, double[] voltages) {
        double real = 0;
        double imaginary = 0;
        for (int j = 0; j < capacitances.length; j++) {
            real += capacitances[j] * voltages[2 * j];
            imaginary += capacitances[j] * voltages[2 * j + 1];
        }
        return new Complex(real, imaginary);
    }
}
