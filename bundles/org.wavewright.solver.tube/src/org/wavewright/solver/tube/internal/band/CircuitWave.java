package org.wavewright.solver.tube.internal.band;

/**
 * One space harmonic of a wave without the beam, turned so that its phase travels towards the collector.
 *
 * @param phase of the wave per pitch, in radians
 * @param order of the harmonic
 * @param frequency in hertz
 * @param wavenumber β, in rad/m; positive
 * @param groupVelocity in m/s; negative for a backward harmonic
 * @param attenuation in Np/m, in the direction of the power
 * @param impedance averaged over the beam, in ohms
 */
public record CircuitWave(
        double phase,
        int order,
        double frequency,
        double wavenumber,
        double groupVelocity,
        double attenuation,
        double impedance) {
    public double angularFrequency() {
        return 2 * Math.PI * frequency;
    }

    /** In m/s. */
    public double phaseVelocity() {
        return angularFrequency() / wavenumber;
    }

    public boolean isBackward() {
        return groupVelocity < 0;
    }

    /** The wave at this frequency if the whole dispersion curve lay higher by a relative amount. */
    public CircuitWave withCurveRaised(double share) {
        double shifted = wavenumber - share * angularFrequency() / groupVelocity;
        return new CircuitWave(phase, order, frequency, shifted, groupVelocity, attenuation, impedance);
    }

    /** The wave with a higher impedance and a lower attenuation, each by a relative amount. */
    public CircuitWave strengthened(double share) {
        return new CircuitWave(
                phase, order, frequency, wavenumber, groupVelocity, attenuation / (1 + share), impedance * (1 + share));
    }
}
