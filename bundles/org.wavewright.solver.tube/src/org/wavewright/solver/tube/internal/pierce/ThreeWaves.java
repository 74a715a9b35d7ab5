package org.wavewright.solver.tube.internal.pierce;

import java.util.List;

/**
 * The circuit wave and the two space-charge waves of J. R. Pierce, <i>Traveling-Wave Tubes</i> (1950), whose growth constants
 * solve (δ² + 4QC)(jδ − b ± jd) = ±1; the lower signs are those of a backward wave. In the frame of the beam, the electrons'
 * displacement w and the circuit's voltage V obey
 *
 * <pre>w″ + βq² w = V        V′ = −j(β − βe)V ∓ αV ∓ j(βe C)³ w</pre>
 *
 * They are carried along by a matrix exponential, which unlike the sum over the roots has no singularity where two roots meet.
 *
 * @param coupling βe C, in rad/m
 * @param mismatch β − βe = βe C b, in rad/m
 * @param plasma βq = βe C √(4QC), in rad/m
 * @param attenuation α = βe C d, in Np/m
 */
public record ThreeWaves(double coupling, double mismatch, double plasma, double attenuation, boolean backward) {
    /**
     * The circuit's voltage over that at the gun.
     *
     * @param nepers the logarithm of its size; minus infinity in a sever
     * @param phase in radians, in the frame of the beam
     */
    public record Voltage(double nepers, double phase) {}

    /** The waves in Pierce's terms, for a tube of length 1. */
    public static ThreeWaves of(double c, double qc, double b, double d, double wavelengths, boolean backward) {
        double coupling = 2 * Math.PI * c * wavelengths;
        return new ThreeWaves(coupling, coupling * b, coupling * Math.sqrt(4 * qc), coupling * d, backward);
    }

    /** The voltage at the end of some stretches, which a beam without bunches enters. */
    public Voltage after(List<Stretch> stretches) {
        Transfer whole = Transfer.IDENTITY;
        for (Stretch stretch : stretches) {
            whole = across(stretch).after(whole);
        }
        return whole.ofVoltage();
    }

    /** The state is (s²w, s w′, V), with s chosen so that no entry is much larger than the roots. */
    private Transfer across(Stretch stretch) {
        double scale = Math.max(coupling, plasma);
        double sign = backward ? -1 : 1;
        double[] real = {0, scale, 0, -plasma * plasma / scale, 0, 0, 0, 0, 0};
        double[] imaginary = new double[real.length];
        if (stretch.severed()) {
            return Transfer.exponential(real, imaginary, stretch.length()).after(Transfer.LOAD);
        }
        real[5] = scale;
        real[8] = -sign * (attenuation + stretch.attenuation());
        imaginary[6] = -sign * coupling * Math.pow(coupling / scale, 2);
        imaginary[8] = -mismatch;
        return Transfer.exponential(real, imaginary, stretch.length());
    }
}
