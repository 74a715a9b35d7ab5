package org.wavewright.core.product;

import static org.wavewright.numerics.PhysicalConstants.MU_0;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.wavewright.numerics.Require;
import org.wavewright.physics.material.Metal;
import org.wavewright.physics.shape.SectionShapes;

/**
 * The per-metre matrices and the modes of a cross-section. Each matrix is symmetric, with a row and a column for each
 * of {@link SectionShapes#signals()}. The arrays are shared; the methods return the caller's own copies.
 *
 * @param signals the names of those conductors
 * @param c the Maxwell matrix C, in F/m: entry i, j is the charge on i with 1 V on j and the rest grounded
 * @param c0 the same with every dielectric removed
 * @param l the external inductance, in H/m
 * @param gOverOmega in F/m; C - j G / ω is the Maxwell matrix with complex permittivities
 * @param modes in order of falling impedance; for a symmetric pair, even and then odd
 * @param isSymmetricPair whether there are two signal conductors and exchanging them changes nothing
 * @param errorEstimate relative, of the capacitance, impedance and effective permittivity of any mode. An entry of a
 *     matrix has this error relative to the diagonal. R and G have at most ten times as much.
 * @param elements how many the finest mesh has, mirror images included
 * @param warnings sentences for the user: a tolerance that was not met, an undefined R
 */
public record LineParameters(
        List<String> signals,
        double[][] c,
        double[][] c0,
        double[][] l,
        double[][] gOverOmega,
        Optional<MetalLoss> metalLoss,
        List<LineMode> modes,
        boolean isSymmetricPair,
        double errorEstimate,
        int elements,
        List<String> warnings) {

    /**
     * What is wanted of a cross-section.
     *
     * @param frequency in hertz, about which the parameters are to hold. A quasi-TEM method gives the same at all.
     */
    public record Request(double frequency) {
        /** The quasi-TEM limit. */
        public static final Request STATIC = new Request(0);
    }

    /**
     * The loss in conductors and planes. A line has none of these if a lossy conductor has no thickness, for R is then
     * infinite.
     *
     * @param inductanceSlope the rise of L for each metre that all metal surfaces recede, in H/m²
     * @param directResistances of each signal conductor, in ohm/m
     * @param lowestSkinFrequency in hertz, at which the thinnest conductor is three skin depths thick; 0 without loss
     */
    public record MetalLoss(
            Metal metal, double[][] inductanceSlope, double[] directResistances, double lowestSkinFrequency) {}

    public LineParameters {
        signals = List.copyOf(signals);
        modes = List.copyOf(modes);
        warnings = List.copyOf(warnings);
    }

    public RealMatrix capacitance() {
        return MatrixUtils.createRealMatrix(c);
    }

    public RealMatrix vacuumCapacitance() {
        return MatrixUtils.createRealMatrix(c0);
    }

    public RealMatrix inductance() {
        return MatrixUtils.createRealMatrix(l);
    }

    /** G at a frequency in hertz, in S/m. */
    public RealMatrix conductance(double frequency) {
        Require.atLeast("the frequency (Hz)", frequency, 0);
        return MatrixUtils.createRealMatrix(gOverOmega).scalarMultiply(2 * Math.PI * frequency);
    }

    /**
     * The skin-effect R of conductors and planes at a frequency in hertz, in ohm/m, by the rule of H. A. Wheeler,
     * Proc. IRE 30 (1942) 412. The internal reactance is equal to it. Valid from {@link #lowestSkinFrequency()} up.
     *
     * @return zeros for a perfect metal; empty if R is infinite
     */
    public Optional<RealMatrix> resistance(double frequency) {
        Require.atLeast("the frequency (Hz)", frequency, 0);
        return metalLoss.map(loss -> MatrixUtils.createRealMatrix(loss.inductanceSlope)
                .scalarMultiply(loss.metal.surfaceImpedance(frequency).getReal() / MU_0));
    }

    /** In hertz; 0 if R is 0 or empty. */
    public double lowestSkinFrequency() {
        return metalLoss.isPresent() ? metalLoss.get().lowestSkinFrequency : 0;
    }

    /** The matrix, in ohms, that turns the currents of any forward wave into its voltages, without loss. */
    public RealMatrix characteristicImpedance() {
        RealMatrix sum = MatrixUtils.createRealMatrix(modes.size(), modes.size());
        for (LineMode mode : modes) {
            RealVector voltages = mode.voltages();
            sum = sum.add(voltages.outerProduct(voltages).scalarMultiply(1 / voltages.dotProduct(mode.currents())));
        }
        return sum;
    }
}
