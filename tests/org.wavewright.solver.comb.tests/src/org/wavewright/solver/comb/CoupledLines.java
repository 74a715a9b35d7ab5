package org.wavewright.solver.comb;

import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexField;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.wavewright.solver.comb.internal.fingers.FingerMatrices;
import org.wavewright.solver.comb.internal.fingers.Fingers;

/**
 * A second method for a short comb: the telegrapher's equations of all fingers, integrated by the matrix exponential.
 * It uses neither modes nor symmetry, and keeps the whole of the loss matrices. Currents are in units of 1 / 50 ohm.
 */
record CoupledLines(FingerMatrices matrices, Fingers fingers) {
    private static final double OHMS = 50;
    private static final int HALVINGS = 6;

    /** Z11 and Z21, in ohms. */
    Complex[] impedances(double frequency) {
        int n = matrices.size();
        double omega = 2 * Math.PI * frequency;
        RealMatrix tips = MatrixUtils.createRealMatrix(n, n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                double mutual = Math.abs(i - j) == 1 ? fingers.tips().toNeighbour() : 0;
                tips.addToEntry(i, j, -mutual);
                tips.addToEntry(i, i, mutual + (i == j ? fingers.tips().toGround() : 0));
            }
        }
        FieldMatrix<Complex> load = complex(tips.scalarMultiply(0), tips.scalarMultiply(omega * OHMS));
        FieldMatrix<Complex> root = chain(
                matrices.conductance().scalarMultiply(frequency), matrices.capacitance(), fingers.length(), frequency);
        RealMatrix filled = matrices.vacuum().scalarMultiply(fingers.filling().permittivity());
        FieldMatrix<Complex> tip = chain(
                filled.scalarMultiply(omega * fingers.filling().lossTangent()), filled, fingers.tipLength(), frequency);
        FieldMatrix<Complex> one = identity(n);
        FieldMatrix<Complex> admittance = seen(tip, one, load)
                .add(fingers.isHalfWave() ? seen(root, one, load) : seen(root, one.subtract(one), one));
        FieldMatrix<Complex> impedance = inverse(admittance);
        return new Complex[] {
            impedance.getEntry(0, 0).multiply(OHMS),
            impedance.getEntry(n - 1, 0).multiply(OHMS)
        };
    }

    /** The admittance at the near end, for far voltages and currents in this ratio. */
    private FieldMatrix<Complex> seen(
            FieldMatrix<Complex> chain, FieldMatrix<Complex> voltages, FieldMatrix<Complex> currents) {
        int n = matrices.size();
        FieldMatrix<Complex> far = chain.createMatrix(2 * n, n);
        far.setSubMatrix(voltages.getData(), 0, 0);
        far.setSubMatrix(currents.getData(), n, 0);
        FieldMatrix<Complex> near = chain.multiply(far);
        return near.getSubMatrix(n, 2 * n - 1, 0, n - 1).multiply(inverse(near.getSubMatrix(0, n - 1, 0, n - 1)));
    }

    private FieldMatrix<Complex> chain(
            RealMatrix conductance, RealMatrix capacitance, double length, double frequency) {
        int n = matrices.size();
        double omega = 2 * Math.PI * frequency;
        double step = length / (1 << HALVINGS);
        RealMatrix inverse =
                MatrixUtils.inverse(matrices.vacuum().scalarMultiply(1e12)).scalarMultiply(1e12);
        RealMatrix resistance = inverse.multiply(matrices.metalLoss()).multiply(inverse);
        FieldMatrix<Complex> exponent = identity(2 * n).scalarMultiply(Complex.ZERO);
        FieldMatrix<Complex> series = complex(
                resistance.scalarMultiply(Math.sqrt(frequency) * step / OHMS),
                inverse.scalarMultiply(omega / (SPEED_OF_LIGHT * SPEED_OF_LIGHT) * step / OHMS));
        FieldMatrix<Complex> shunt =
                complex(conductance.scalarMultiply(step * OHMS), capacitance.scalarMultiply(omega * step * OHMS));
        exponent.setSubMatrix(series.getData(), 0, n);
        exponent.setSubMatrix(shunt.getData(), n, 0);
        FieldMatrix<Complex> sum = identity(2 * n);
        for (int power = 10; power > 0; power--) {
            sum = identity(2 * n).add(sum.multiply(exponent).scalarMultiply(new Complex(1.0 / power)));
        }
        return sum.power(1 << HALVINGS);
    }

    private static FieldMatrix<Complex> complex(RealMatrix real, RealMatrix imaginary) {
        FieldMatrix<Complex> matrix = identity(real.getRowDimension());
        for (int i = 0; i < real.getRowDimension(); i++) {
            for (int j = 0; j < real.getRowDimension(); j++) {
                matrix.setEntry(i, j, new Complex(real.getEntry(i, j), imaginary.getEntry(i, j)));
            }
        }
        return matrix;
    }

    private static FieldMatrix<Complex> identity(int size) {
        return MatrixUtils.createFieldIdentityMatrix(ComplexField.getInstance(), size);
    }

    private static FieldMatrix<Complex> inverse(FieldMatrix<Complex> matrix) {
        return new FieldLUDecomposition<>(matrix).getSolver().getInverse();
    }
}
