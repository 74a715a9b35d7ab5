package org.wavewright.solver.rod.internal.modes;

import org.apache.commons.math3.complex.Complex;
import org.wavewright.solver.rod.internal.dispersion.ModeField;
import org.wavewright.solver.rod.internal.dispersion.RodSection;

/**
 * A guided mode at one frequency.
 *
 * @param section the rod that guides it
 * @param azimuthalIndex m
 * @param logDecay U = ln w, where k0 w is the decay constant of the field in air
 * @param uncertainty of U
 */
public record Mode(RodSection section, int azimuthalIndex, Complex logDecay, double uncertainty) {
    /** Ten times the error of the Bessel functions, which is smooth, so that no scatter of the root shows it. */
    private static final double ROUNDING = 1e-12;

    /** Returns n = (&beta; - j&alpha;) / k0. */
    public Complex effectiveIndex() {
        return decaySquared().add(1).sqrt();
    }

    /** Returns &beta; in rad/m. */
    public double phaseConstant() {
        return section.wavenumber() * effectiveIndex().getReal();
    }

    /** Returns &alpha; in Np/m; it is negative for a wave whose power flows against its phase. */
    public double attenuation() {
        return 0.0 - section.wavenumber() * effectiveIndex().getImaginary();
    }

    /** Returns the uncertainty of &gamma;, relative to its modulus. */
    public double relativeError() {
        Complex squared = decaySquared();
        return Math.max(ROUNDING, uncertainty * squared.abs() / squared.add(1).abs());
    }

    /** Solves for the field. */
    public ModeField field() {
        return new ModeField(section, azimuthalIndex, logDecay);
    }

    /** Returns Re n - 1, which still orders the modes where n rounds to 1. */
    double excessIndex() {
        return decaySquared().divide(effectiveIndex().add(1)).getReal();
    }

    private Complex decaySquared() {
        return logDecay.multiply(2).exp();
    }
}
