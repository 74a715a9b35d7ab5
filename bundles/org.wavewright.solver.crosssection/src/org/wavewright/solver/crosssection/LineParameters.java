package org.wavewright.solver.crosssection;

import static org.wavewright.numerics.PhysicalConstants.MU_0;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.wavewright.numerics.Require;
import org.wavewright.solver.crosssection.internal.solve.Refinement;
import org.wavewright.solver.crosssection.internal.solve.Whitening;

/**
 * The per-metre matrices and the modes of a cross-section. Each matrix has a row and a column for each of {@link
 * SectionGeometry#signals()}, is symmetric, and is the caller's own copy.
 */
public final class LineParameters {
    private static final double LEAST_SKIN_DEPTHS = 3;
    private static final double SYMMETRIC = 1e-6;

    private final SectionGeometry geometry;
    private final Refinement.Result result;
    private final List<String> thinConductors;
    private final double tolerance;
    private final RealMatrix inductance;
    private final RealMatrix inductanceSlope;
    private final List<LineMode> modes;

    LineParameters(SectionGeometry geometry, Refinement.Result result, List<String> thinConductors, double tolerance) {
        this.thinConductors = thinConductors;
        this.geometry = geometry;
        this.result = result;
        this.tolerance = tolerance;
        RealMatrix inverse = new Whitening(result.matrices().vacuum()).inverse();
        inductance = inverse.scalarMultiply(1 / (SPEED_OF_LIGHT * SPEED_OF_LIGHT));
        inductanceSlope = Whitening.symmetric(
                inductance.multiply(result.matrices().recession()).multiply(inverse));
        modes = isSymmetricPair()
                ? List.of(pairMode(1), pairMode(-1))
                : LineModes.of(capacitance(), vacuumCapacitance());
    }

    /** Returns the cross-section that was solved. */
    public SectionGeometry geometry() {
        return geometry;
    }

    /** Returns the Maxwell matrix C, in F/m: entry i, j is the charge on i with 1 V on j and the rest grounded. */
    public RealMatrix capacitance() {
        return result.matrices().capacitance().copy();
    }

    /** Returns C0, the Maxwell matrix with every dielectric removed, in F/m. */
    public RealMatrix vacuumCapacitance() {
        return result.matrices().vacuum().copy();
    }

    /** Returns the external inductance L, the inverse of c² C0, in H/m. */
    public RealMatrix inductance() {
        return inductance.copy();
    }

    /** Returns G at a frequency in hertz, in S/m. C - j G / ω is the Maxwell matrix with complex permittivities. */
    public RealMatrix conductance(double frequency) {
        Require.atLeast("the frequency (Hz)", frequency, 0);
        return result.matrices().dielectricLoss().scalarMultiply(2 * Math.PI * frequency);
    }

    /**
     * Returns the skin-effect R of conductors and planes at a frequency in hertz, in ohm/m, by the rule of H. A.
     * Wheeler, Proc. IRE 30 (1942) 412. The internal reactance is equal to it. Valid from {@link
     * #lowestSkinFrequency()} upwards.
     *
     * @return zeros for a perfect metal; empty if a lossy conductor has no thickness, for R is then infinite
     */
    public Optional<RealMatrix> resistance(double frequency) {
        Require.atLeast("the frequency (Hz)", frequency, 0);
        if (isMetalLossy() && !thinConductors.isEmpty()) {
            return Optional.empty();
        }
        double surfaceResistance = Math.sqrt(Math.PI * frequency * MU_0 / geometry.conductivity());
        return Optional.of(inductanceSlope.scalarMultiply(surfaceResistance / MU_0));
    }

    /** Returns the frequency in hertz at which the thinnest conductor is three skin depths thick; 0 if R is 0 or empty. */
    public double lowestSkinFrequency() {
        if (!isMetalLossy() || !thinConductors.isEmpty()) {
            return 0;
        }
        double depth = geometry.conductors().stream()
                        .mapToDouble(conductor -> Math.min(conductor.thickness(), conductor.width()))
                        .min()
                        .orElseThrow()
                / LEAST_SKIN_DEPTHS;
        return 1 / (Math.PI * MU_0 * geometry.conductivity() * depth * depth);
    }

    /** Returns the modes in order of falling impedance; for a symmetric pair, even and then odd. */
    public List<LineMode> modes() {
        return modes;
    }

    /** Returns whether there are two signal conductors and exchanging them changes nothing. */
    public boolean isSymmetricPair() {
        return inductance.getRowDimension() == 2 && hasEqualDiagonal(capacitance()) && hasEqualDiagonal(inductance);
    }

    /** Returns the matrix, in ohms, that turns the currents of any forward wave into its voltages, without loss. */
    public RealMatrix characteristicImpedance() {
        RealMatrix sum = MatrixUtils.createRealMatrix(modes.size(), modes.size());
        for (LineMode mode : modes) {
            RealVector voltages = mode.voltages();
            sum = sum.add(voltages.outerProduct(voltages).scalarMultiply(1 / voltages.dotProduct(mode.currents())));
        }
        return sum;
    }

    /**
     * Returns the estimated relative error of the capacitance, impedance and effective permittivity of any mode. An
     * entry of a matrix has this error relative to the diagonal. R and G have at most ten times as much.
     */
    public double errorEstimate() {
        return result.error();
    }

    /** Returns the number of panels in the finest mesh, mirror images included. */
    public int panelCount() {
        return result.panels();
    }

    /** Returns sentences for the user: a tolerance that was not met, an undefined R. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (result.error() > tolerance) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The cross-section has not converged: with %d panels, the most that fit or help, the estimated error is"
                            + " %.2g %% against a tolerance of %.2g %%.",
                    result.panels(),
                    100 * result.error(),
                    100 * tolerance));
        }
        if (isMetalLossy() && !thinConductors.isEmpty()) {
            warnings.add("The resistance is undefined and conductor loss is left out, because conductor '"
                    + thinConductors.get(0) + "' has no thickness: the loss in a sharp edge is infinite."
                    + " Give it its real thickness.");
        }
        return warnings;
    }

    private boolean isMetalLossy() {
        return Double.isFinite(geometry.conductivity());
    }

    private LineMode pairMode(double second) {
        var voltages = new ArrayRealVector(new double[] {1, second});
        return LineModes.withVoltages(voltages, capacitance(), vacuumCapacitance());
    }

    private boolean hasEqualDiagonal(RealMatrix pair) {
        return Math.abs(pair.getEntry(0, 0) / pair.getEntry(1, 1) - 1) <= SYMMETRIC;
    }
}
