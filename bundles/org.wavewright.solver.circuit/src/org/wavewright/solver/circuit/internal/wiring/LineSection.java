package org.wavewright.solver.circuit.internal.wiring;

import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.Require;

/**
 * A length of TEM line. Its impedance and delay are those without loss; conductor loss only attenuates.
 *
 * @param impedance in ohms, of either sign
 * @param delay the time of flight, in seconds, of either sign
 * @param conductorLoss the loss of the whole length in nepers, divided by the root of the frequency in hertz
 * @param lossTangent of the dielectric; see {@link #index()}
 */
public record LineSection(double impedance, double delay, double conductorLoss, double lossTangent) {
    public LineSection {
        Require.positive("the size of a line's impedance (ohm)", Math.abs(impedance));
        Require.finite("line delay (s)", delay);
        Require.atLeast("conductor loss (Np/√Hz)", conductorLoss, 0);
        Require.atLeast("loss tangent", lossTangent, 0);
    }

    /** Returns a lossless line that is {@code angle} radians long at {@code frequency} hertz. */
    public static LineSection lossless(double impedance, double angle, double frequency) {
        Require.positive("a line's reference frequency (Hz)", frequency);
        return new LineSection(impedance, angle / (2 * Math.PI * frequency), 0, 0);
    }

    /**
     * Returns √(1 − j tan δ), by which the dielectric multiplies the propagation constant and divides the impedance.
     * Source: D. M. Pozar, <i>Microwave Engineering</i>, 4th ed., section 2.1, with R = 0 and G = ωC tan δ.
     */
    public Complex index() {
        return new Complex(1, -lossTangent).sqrt();
    }

    /** Tells whether the line has no loss. */
    public boolean isLossless() {
        return conductorLoss == 0 && lossTangent == 0;
    }
}
