package org.wavewright.solver.comb.internal.fingers;

import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.wavewright.core.product.LineParameters;

/**
 * The per-metre matrices of a row of equal, equally spaced fingers.
 *
 * @param capacitance the Maxwell matrix C, in F/m
 * @param vacuum C0, the same without dielectrics
 * @param conductance G at 1 Hz, in S/m; it grows as the frequency
 * @param metalLoss C0 R C0, with R at 1 Hz in Ω/m; it grows as the root of the frequency. Between close fingers R itself
 *     reaches much further than the capacitances do, and cutting it short would make the comb amplify.
 */
public record FingerMatrices(RealMatrix capacitance, RealMatrix vacuum, RealMatrix conductance, RealMatrix metalLoss) {
    /** Beyond this plane spacing over pitch, no row that can be solved holds most of the coupling. */
    public static final int MOST_PITCHES_BETWEEN_PLANES = 100;

    /**
     * Coupling falls at least as exp(−π x/b) over a distance x, so fingers this many plane spacings apart couple some
     * 10⁵ times less than neighbours.
     */
    private static final double REACH = 4;

    private static final int FEWEST = 7;
    private static final int MOST = 101;

    /** With no interface between dielectrics to mesh, more fingers fit. */
    private static final int MOST_IF_UNIFORM = 199;

    /** Against finite differences, the error from the fingers left out was up to five times the last coupling. */
    private static final double TAIL_OVER_LAST = 6;

    /** The matrices of a solved cross-section. Fingers of no thickness are given no resistance. */
    public static FingerMatrices of(LineParameters line) {
        RealMatrix vacuum = line.vacuumCapacitance();
        RealMatrix resistance = line.resistance(1).orElse(vacuum.scalarMultiply(0));
        return new FingerMatrices(
                line.capacitance(),
                vacuum,
                line.conductance(1),
                vacuum.multiply(resistance).multiply(vacuum));
    }

    /** Lossless matrices from elsewhere. */
    public static FingerMatrices of(RealMatrix capacitance, RealMatrix vacuum) {
        return new FingerMatrices(capacitance, vacuum, vacuum.scalarMultiply(0), vacuum.scalarMultiply(0));
    }

    /** The odd number of fingers that must be solved for any longer comb to follow from them. */
    public static int enoughFor(CombSection section) {
        double needed = 1 + REACH * section.planeSpacing() / section.pitch();
        int most = section.isUniform() ? MOST_IF_UNIFORM : MOST;
        return (int) Math.max(FEWEST, Math.min(most, Math.ceil(needed))) | 1;
    }

    /** The number of fingers. */
    public int size() {
        return vacuum.getRowDimension();
    }

    /** Whether there is any loss. */
    public boolean isLossy() {
        return conductance.getNorm() > 0 || metalLoss.getNorm() > 0;
    }

    /** Whether every pattern of voltages has the same speed and loss, as in one dielectric between perfect metal. */
    public boolean hasModesOfAnyShape() {
        return metalLoss.getNorm() == 0 && followsVacuum(capacitance) && followsVacuum(conductance);
    }

    private boolean followsVacuum(RealMatrix matrix) {
        RealMatrix scaled = vacuum.scalarMultiply(matrix.getEntry(0, 0) / vacuum.getEntry(0, 0));
        return matrix.subtract(scaled).getNorm() <= 1e-12 * matrix.getNorm();
    }

    /** The relative error from all fingers beyond this row, judged by the coupling of its two outermost. */
    public double truncationError() {
        FingerLine inPhase = at(0);
        return TAIL_OVER_LAST
                * Math.max(
                        Math.abs(capacitance.getEntry(0, size() - 1)) / inPhase.capacitance(),
                        Math.abs(vacuum.getEntry(0, size() - 1)) / inPhase.vacuum());
    }

    /** The line that one finger of the endless comb is to a wave with this phase step, in radians. */
    public FingerLine at(double phase) {
        double[] cosines = new double[size()];
        for (int k = 0; k < cosines.length; k++) {
            cosines[k] = k == 0 ? 1 : 2 * Math.cos(k * phase);
        }
        double empty = series(vacuum, cosines);
        return new FingerLine(
                series(capacitance, cosines),
                empty,
                Math.max(0, series(conductance, cosines)),
                Math.max(0, series(metalLoss, cosines)) / (empty * empty));
    }

    /** The matrices of a longer row: its ends are those of this one, and its middle repeats this one's middle. */
    public FingerMatrices stretchedTo(int fingers) {
        if (fingers < size()) {
            throw new IllegalArgumentException(size() + " fingers cannot be stretched to " + fingers);
        }
        UnaryOperator<RealMatrix> stretch = matrix -> stretched(matrix, fingers);
        return new FingerMatrices(
                stretch.apply(capacitance),
                stretch.apply(vacuum),
                stretch.apply(conductance),
                stretch.apply(metalLoss));
    }

    /** The entry for two fingers k apart, from the pair that lies furthest from both ends. */
    public static double coupling(RealMatrix matrix, int k) {
        int first = (matrix.getRowDimension() - 1 - k) / 2;
        return matrix.getEntry(first, first + k);
    }

    private static double series(RealMatrix matrix, double[] cosines) {
        double sum = 0;
        for (int k = 0; k < cosines.length; k++) {
            sum += cosines[k] * coupling(matrix, k);
        }
        return sum;
    }

    private static RealMatrix stretched(RealMatrix matrix, int fingers) {
        int size = matrix.getRowDimension();
        RealMatrix result = MatrixUtils.createRealMatrix(fingers, fingers);
        for (int i = 0; i < fingers; i++) {
            for (int k = 0; k < size && i + k < fingers; k++) {
                int fromEnd = Math.min(i, fingers - 1 - i - k);
                int first = Math.min(fromEnd, (size - 1 - k) / 2);
                result.setEntry(i, i + k, matrix.getEntry(first, first + k));
                result.setEntry(i + k, i, matrix.getEntry(first, first + k));
            }
        }
        return result;
    }
}
