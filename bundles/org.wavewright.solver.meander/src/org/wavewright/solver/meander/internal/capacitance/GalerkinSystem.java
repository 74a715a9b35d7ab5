package org.wavewright.solver.meander.internal.capacitance;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.FastMath;
import org.wavewright.core.NoSolutionException;
import org.wavewright.numerics.special.BesselSequence;
import org.wavewright.physics.stack.Boundary;

/**
 * Galerkin's method for the charge on a strip, with a fixed basis T<sub>k</sub>(ξ)/√(1 − ξ²), ξ = 2z/w.
 *
 * <p>With β<sub>m</sub> = φ + 2πm in units of 1/p, the matrix is A<sub>kl</sub> = Σ G(β<sub>m</sub>)
 * J<sub>k</sub>(β<sub>m</sub>w/2) J<sub>l</sub>(β<sub>m</sub>w/2), and the capacitance is the first element of its
 * inverse. Only the difference of G from the {@link ReferenceMatrix} is summed here; it falls exponentially.
 */
final class GalerkinSystem {
    /**
     * The solution at one phase.
     *
     * @param capacitance of one strip
     * @param error what the upper half of the basis adds to the capacitance, relative
     * @param charge on a strip over the substrate at one volt, in the basis
     */
    record Solution(Capacitance capacitance, double error, RealVector charge) {}

    private record Charge(RealVector coefficients, double error) {}

    private final StripArray array;
    private final int size;
    private final int harmonics;
    private final ReferenceMatrix reference;

    GalerkinSystem(StripArray array, int size, int harmonics) {
        this.array = array;
        this.size = size;
        this.harmonics = harmonics;
        this.reference = new ReferenceMatrix(array.width() / array.pitch(), size);
    }

    int size() {
        return size;
    }

    /** Solves at a phase from 0 to π. */
    Solution solve(double phase) {
        double permittivity = array.substrate().permittivity();
        double halfWidth = array.width() / array.pitch() / 2;
        double[][] tail = reference.at(phase);
        double[][] air = scaled(tail, 0.5);
        double[][] dielectric = scaled(tail, 1 / (permittivity + 1));
        double[] bessel = new double[size];
        for (int m = -harmonics; m <= harmonics; m++) {
            double beta = phase + 2 * Math.PI * m;
            double below = admittanceBelow(beta);
            double above = admittanceAbove(beta);
            double subtracted = ReferenceMatrix.spectrum(beta);
            BesselSequence.fill(beta * halfWidth, bessel);
            addOuterProduct(air, 1 / (below + above) - subtracted / 2, bessel);
            addOuterProduct(dielectric, 1 / (permittivity * below + above) - subtracted / (permittivity + 1), bessel);
        }
        Charge inAir = chargeAtOneVolt(air);
        Charge onSubstrate = chargeAtOneVolt(dielectric);
        return new Solution(
                new Capacitance(
                        inAir.coefficients().getEntry(0),
                        onSubstrate.coefficients().getEntry(0)),
                Math.max(inAir.error(), onSubstrate.error()),
                onSubstrate.coefficients());
    }

    /** Amplitude of the space harmonic with this β, in units of 1/p, of the potential in the plane of the strips. */
    double harmonic(Solution solution, double beta) {
        double[] bessel = new double[size];
        BesselSequence.fill(beta * (array.width() / array.pitch() / 2), bessel);
        return solution.charge().dotProduct(new ArrayRealVector(bessel))
                / (array.substrate().permittivity() * admittanceBelow(beta) + admittanceAbove(beta));
    }

    private double admittanceBelow(double beta) {
        return towardsConductor(beta, array.substrateHeight() / array.pitch());
    }

    private double admittanceAbove(double beta) {
        double height = array.airHeight() / array.pitch();
        return array.top() == Boundary.ELECTRIC ? towardsConductor(beta, height) : beta * FastMath.tanh(beta * height);
    }

    private static double towardsConductor(double beta, double distance) {
        return beta == 0 ? 1 / distance : beta / FastMath.tanh(beta * distance);
    }

    private Charge chargeAtOneVolt(double[][] lowerTriangle) {
        for (int k = 0; k < size; k++) {
            for (int l = 0; l < k; l++) {
                lowerTriangle[l][k] = lowerTriangle[k][l];
            }
        }
        CholeskyDecomposition factors;
        try {
            factors = new CholeskyDecomposition(new Array2DRowRealMatrix(lowerTriangle, false), 0, 0);
        } catch (NonPositiveDefiniteMatrixException e) {
            throw new NoSolutionException("the proportions of the cross-section are too extreme: " + array, e);
        }
        var potential = new ArrayRealVector(size);
        potential.setEntry(0, 1);
        RealVector charge = factors.getSolver().solve(potential);
        // The squares of these are what each basis function in turn adds to the capacitance.
        RealVector upperHalf = factors.getLT().operate(charge).getSubVector(size / 2, size - size / 2);
        return new Charge(charge, upperHalf.dotProduct(upperHalf) / charge.getEntry(0));
    }

    private double[][] scaled(double[][] lowerTriangle, double factor) {
        double[][] result = new double[size][size];
        for (int k = 0; k < size; k++) {
            for (int l = 0; l <= k; l++) {
                result[k][l] = factor * lowerTriangle[k][l];
            }
        }
        return result;
    }

    private static void addOuterProduct(double[][] lowerTriangle, double weight, double[] vector) {
        for (int k = 0; k < vector.length; k++) {
            double factor = weight * vector[k];
            double[] row = lowerTriangle[k];
            for (int l = 0; l <= k; l++) {
                row[l] += factor * vector[l];
            }
        }
    }
}
