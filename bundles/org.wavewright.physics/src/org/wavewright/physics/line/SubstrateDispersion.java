package org.wavewright.physics.line;

import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.numerics.Require;

/**
 * Roughly how far the effective permittivity of a line in two dielectrics rises above its quasi-TEM value. It serves
 * to warn, never to correct a result.
 *
 * <p>Source: the fit for open microstrip of M. Kobayashi, IEEE Trans. MTT 36 (1988) 1246, without its correction for
 * narrow strips. For any other line it gives the order of magnitude.
 *
 * @param thickness of the substrate, or the depth to which the field enters it if that is less, in metres
 * @param width of the strip, or of all strips that are in phase, in metres
 * @param densest the highest relative permittivity in the field
 * @param lightest the lowest one; equal to the highest for a homogeneous line, which has no dispersion
 * @param staticPermittivity the quasi-TEM effective permittivity
 */
public record SubstrateDispersion(
        double thickness, double width, double densest, double lightest, double staticPermittivity) {
    /** No laminate's permittivity is known this well, so a smaller rise is not worth a warning. */
    private static final double NEGLIGIBLE = 1e-3;

    public SubstrateDispersion {
        Require.positive("the thickness of the substrate (m)", thickness);
        Require.positive("the width of the strip (m)", width);
        Require.positive("the lowest permittivity", lightest);
        Require.atLeast("the highest permittivity", densest, lightest);
        Require.positive("the effective permittivity", staticPermittivity);
    }

    /** Returns the rise of the effective permittivity at a frequency in hertz, as a share of its static value. */
    public double rise(double frequency) {
        return fullRise() == 0 ? 0 : fullRise() / (1 + Math.pow(halfwayFrequency() / frequency, exponent()));
    }

    /**
     * Returns the frequency in hertz from which the rise exceeds both a relative error estimate and 0.1 %; infinite if
     * it never does.
     */
    public double onset(double errorEstimate) {
        double share = Math.max(errorEstimate, NEGLIGIBLE);
        return share >= fullRise()
                ? Double.POSITIVE_INFINITY
                : halfwayFrequency() * Math.pow(share / (fullRise() - share), 1 / exponent());
    }

    /** At infinite frequency the whole field lies in the densest layer. */
    private double fullRise() {
        return staticPermittivity <= lightest ? 0 : Math.max(0, densest / staticPermittivity - 1);
    }

    /** The frequency at which half of the full rise is reached, from that at which the TM0 surface wave is as slow. */
    private double halfwayFrequency() {
        double contrast = densest / lightest;
        double inside = Math.sqrt(densest - staticPermittivity);
        double outside = Math.sqrt(staticPermittivity - lightest);
        double surfaceWave = PhysicalConstants.SPEED_OF_LIGHT
                * Math.atan(contrast * outside / inside)
                / (2 * Math.PI * thickness * inside);
        return surfaceWave / (0.75 + (0.75 - 0.332 / Math.pow(contrast, 1.73)) * width / thickness);
    }

    private double exponent() {
        double narrowness = 1 / (1 + Math.sqrt(width / thickness));
        return 1 + narrowness + 0.32 * Math.pow(narrowness, 3);
    }
}
