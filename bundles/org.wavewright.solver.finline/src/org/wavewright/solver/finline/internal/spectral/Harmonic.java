package org.wavewright.solver.finline.internal.spectral;

import org.wavewright.solver.finline.internal.layers.TransverseLine;
import org.wavewright.solver.finline.internal.layers.Wave;

/** One harmonic in y of a mode's field, in the region on one side of the slot. */
public final class Harmonic {
    private final TransverseLine line;
    private final double k2;
    private final double alpha;
    private final double beta2;
    private final double kt2;
    private final Wave atFins;
    private final double teAmplitude;
    private final double tmAmplitude;

    /**
     * The amplitudes of a harmonic at one distance from the wall, with x running from the wall to the slot. Those of
     * Ey, Hx and Hz go with cos(αy − shift), the others with the sine. The longitudinal ones lag by a quarter period.
     * E is in V/m; H is multiplied by ωμ0, and so in V/m². Ez, Hx and Hy are divided by β, which keeps them real
     * below cutoff.
     */
    public record Amplitudes(
            double ex, double ey, double ezOverBeta, double hxOverBeta, double hyOverBeta, double hz) {}

    Harmonic(TransverseLine line, double k2, double alpha, double beta2, double ey, double ezOverBeta) {
        this.line = line;
        this.k2 = k2;
        this.alpha = alpha;
        this.beta2 = beta2;
        kt2 = alpha * alpha + beta2;
        atFins = line.atFins(k2, kt2);
        teAmplitude = (ey - alpha * ezOverBeta) / (kt2 * atFins.teU());
        tmAmplitude = alpha == 0 ? 0 : (alpha * ey + beta2 * ezOverBeta) / (kt2 * atFins.tmV());
    }

    /** The wavenumber in y, in 1/m. */
    public double alpha() {
        return alpha;
    }

    /** The amplitudes at a distance from the wall, in metres. */
    public Amplitudes at(double distance) {
        Wave wave = line.at(distance, k2, kt2);
        double decay = Math.exp(wave.growth() - atFins.growth());
        double teVoltage = decay * teAmplitude * wave.teU();
        double teCurrent = -decay * teAmplitude * wave.teV();
        double tmVoltage = decay * tmAmplitude * wave.tmV();
        double tmFlux = decay * tmAmplitude * wave.tmU();
        return new Amplitudes(
                kt2 * tmFlux / line.permittivityAt(distance),
                alpha * tmVoltage + beta2 * teVoltage,
                tmVoltage - alpha * teVoltage,
                -kt2 * teVoltage,
                k2 * tmFlux - alpha * teCurrent,
                alpha * k2 * tmFlux + beta2 * teCurrent);
    }
}
