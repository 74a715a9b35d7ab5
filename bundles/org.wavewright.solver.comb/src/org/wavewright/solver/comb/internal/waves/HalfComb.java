package org.wavewright.solver.comb.internal.waves;

import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.wavewright.solver.comb.internal.fingers.FingerLine;
import org.wavewright.solver.comb.internal.fingers.FingerLine.Span;
import org.wavewright.solver.comb.internal.fingers.FingerMatrices;
import org.wavewright.solver.comb.internal.fingers.Fingers;
import org.wavewright.solver.comb.internal.fingers.Tips;

/**
 * A finite comb driven at both ports in phase or in antiphase, which leaves half its unknowns.
 *
 * <p>The unknowns are the amplitudes of the modes C v = ε C0 v. Along the fingers these are separate lines, in the tip
 * section too, as that has one dielectric; only the tips couple them. The infinite admittance of a line half a wave
 * long then stands alone on the diagonal, where it does no harm. Each mode has its own loss, and the coupling of
 * modes by loss is left out, but measured.
 */
final class HalfComb {
    /** In one dielectric any basis is one of modes. This much of R picks the basis in which loss couples nothing. */
    private static final double TIE_BREAK = 1e-7;

    private final Fingers fingers;
    private final List<FingerLine> modes = new ArrayList<>();
    private final double[][] tipCapacitance;
    private final double[] atPort;
    private final double dielectricCoupling;
    /** At 1 Hz. */
    private final double metalCoupling;

    /** For the sign +1 or −1 of the second port's voltage against the first. */
    HalfComb(FingerMatrices matrices, Fingers fingers, int sign) {
        this.fingers = fingers;
        RealMatrix mirror = mirrorBasis(matrices.size(), sign);
        double scale = matrices.vacuum().getEntry(0, 0);
        RealMatrix vacuum = matrices.vacuum().scalarMultiply(1 / scale);
        RealMatrix root = new CholeskyDecomposition(congruent(vacuum, mirror)).getLT();
        RealMatrix whitened =
                mirror.multiply(new LUDecomposition(root).getSolver().getInverse());
        RealMatrix toDiagonalise = matrices.capacitance().scalarMultiply(1 / scale);
        RealMatrix resistance = matrices.metalLoss().scalarMultiply(1 / (scale * scale));
        if (resistance.getNorm() > 0) {
            toDiagonalise = toDiagonalise.add(resistance.scalarMultiply(TIE_BREAK / resistance.getNorm()));
        }
        RealMatrix tips = tipMatrix(matrices.size(), fingers.tips());
        boolean separate = matrices.hasModesOfAnyShape();
        if (separate) {
            // Then the modes of the tips are chosen, and nothing couples at all.
            toDiagonalise = tips.getNorm() > 0 ? tips.scalarMultiply(1 / tips.getNorm()) : vacuum;
        }
        RealMatrix voltages = whitened.multiply(new EigenDecomposition(congruent(toDiagonalise, whitened)).getV());
        RealMatrix capacitance = congruent(matrices.capacitance(), voltages);
        RealMatrix conductance = congruent(matrices.conductance(), voltages);
        RealMatrix series = congruent(resistance, voltages);
        for (int k = 0; k < voltages.getColumnDimension(); k++) {
            modes.add(new FingerLine(
                    capacitance.getEntry(k, k),
                    scale,
                    Math.max(0, conductance.getEntry(k, k)),
                    Math.max(0, series.getEntry(k, k))));
        }
        tipCapacitance = congruent(tips, voltages).getData();
        for (int i = 0; separate && i < tipCapacitance.length; i++) {
            Arrays.fill(tipCapacitance[i], 0, i, 0);
            Arrays.fill(tipCapacitance[i], i + 1, tipCapacitance.length, 0);
        }
        atPort = voltages.getRow(0);
        dielectricCoupling = offDiagonal(conductance, k -> capacitance.getEntry(k, k)) / (2 * Math.PI);
        metalCoupling = offDiagonal(series, k -> 1 / (SPEED_OF_LIGHT * SPEED_OF_LIGHT * scale)) / (2 * Math.PI);
    }

    /** The largest root sum of squares of a row without its diagonal, with each mode in a unit of its own. */
    private static double offDiagonal(RealMatrix matrix, IntToDoubleFunction unit) {
        int size = matrix.getRowDimension();
        return IntStream.range(0, size)
                .mapToDouble(i -> Math.sqrt(IntStream.range(0, size)
                        .filter(j -> j != i)
                        .mapToDouble(j ->
                                Math.pow(matrix.getEntry(i, j), 2) / (unit.applyAsDouble(i) * unit.applyAsDouble(j)))
                        .sum()))
                .max()
                .orElseThrow();
    }

    /** Z11 + Z21 or Z11 − Z21, in ohms, against frequency in hertz; quick very near to the given one. */
    DoubleFunction<Complex> near(double centre) {
        var opposed = new TipSystem(tipCapacitance, atPort);
        var together = new TipSystem(tipCapacitance, atPort);
        Complex atCentre = impedance(centre, opposed, together);
        return frequency -> frequency == centre ? atCentre : impedance(frequency, opposed, together);
    }

    double neglectedCoupling(double frequency) {
        return dielectricCoupling + metalCoupling / Math.sqrt(frequency);
    }

    private Complex impedance(double frequency, TipSystem opposed, TipSystem together) {
        int n = modes.size();
        Span[] roots = new Span[n];
        for (int k = 0; k < n; k++) {
            roots[k] = modes.get(k).span(fingers.rootLength(), frequency);
        }
        Complex[] diagonal = new Complex[n];
        Complex[] ofTips = new Complex[n];
        Complex[] voltageOfTip = new Complex[n];
        Complex[] voltageOfCharge = new Complex[n];
        Complex jOmega = new Complex(0, 2 * Math.PI * frequency);
        for (int k = 0; k < n; k++) {
            Span tip = modes.get(k).in(fingers.filling()).span(fingers.tipLength(), frequency);
            Complex root = roots[k].shorted();
            voltageOfTip[k] = tip.cosh();
            voltageOfCharge[k] = tip.sinh().divide(tip.admittance()).multiply(jOmega);
            diagonal[k] = root.multiply(tip.cosh()).add(tip.admittance().multiply(tip.sinh()));
            ofTips[k] = root.multiply(voltageOfCharge[k]).add(tip.cosh().multiply(jOmega));
        }
        Complex shorted = portVoltage(opposed.solve(diagonal, ofTips, frequency), voltageOfTip, voltageOfCharge);
        if (!fingers.isHalfWave()) {
            return shorted.multiply(2);
        }
        // Driving one end of a half-wave finger is half driving both ends in antiphase, and half in phase.
        for (int k = 0; k < n; k++) {
            diagonal[k] = roots[k].loaded(Complex.ZERO);
        }
        return shorted.add(portVoltage(together.solve(diagonal, ofTips, frequency), voltageOfTip, voltageOfCharge));
    }

    private Complex portVoltage(double[] atTips, Complex[] ofTip, Complex[] ofCharge) {
        Complex total = Complex.ZERO;
        for (int i = 0; i < atPort.length; i++) {
            Complex voltage = ofTip[i].multiply(new Complex(atTips[2 * i], atTips[2 * i + 1]));
            if (fingers.tipLength() > 0) {
                voltage = voltage.add(ofCharge[i].multiply(TipSystem.charge(tipCapacitance[i], atTips)));
            }
            total = total.add(voltage.multiply(atPort[i]));
        }
        return total;
    }

    /** Orthonormal columns that span the voltages of one parity. */
    private static RealMatrix mirrorBasis(int fingers, int sign) {
        int size = sign > 0 ? (fingers + 1) / 2 : fingers / 2;
        RealMatrix basis = MatrixUtils.createRealMatrix(fingers, size);
        for (int k = 0; k < size; k++) {
            double entry = 2 * k == fingers - 1 ? 1 : Math.sqrt(0.5);
            basis.setEntry(fingers - 1 - k, k, sign * entry);
            basis.setEntry(k, k, entry);
        }
        return basis;
    }

    private static RealMatrix tipMatrix(int fingers, Tips tips) {
        RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(fingers).scalarMultiply(tips.toGround());
        for (int i = 1; i < fingers; i++) {
            matrix.addToEntry(i, i, tips.toNeighbour());
            matrix.addToEntry(i - 1, i - 1, tips.toNeighbour());
            matrix.setEntry(i, i - 1, -tips.toNeighbour());
            matrix.setEntry(i - 1, i, -tips.toNeighbour());
        }
        return matrix;
    }

    /** Bᵀ A B, symmetric to the last bit as the decompositions demand. */
    private static RealMatrix congruent(RealMatrix matrix, RealMatrix basis) {
        RealMatrix product = basis.transpose().multiply(matrix).multiply(basis);
        return product.add(product.transpose()).scalarMultiply(0.5);
    }
}
