package org.wavewright.solver.meander.internal.wave;

import org.wavewright.numerics.PhysicalConstants;
import org.wavewright.numerics.Require;
import org.wavewright.solver.meander.internal.capacitance.StripArray;

/**
 * Strips that run from x = −L/2 to L/2 and are joined at alternate ends by ideal links of no length.
 *
 * @param array the cross-section
 * @param length of a strip, in metres
 * @param endAllowance added to the length to stand for the links and corners, in metres
 */
public record Meander(StripArray array, double length, double endAllowance) {
    public Meander {
        Require.positive("strip length (m)", length);
        Require.positive("strip length with its end allowance (m)", length + endAllowance);
    }

    /** The length L of the coupled equations, in metres. */
    public double effectiveLength() {
        return length + endAllowance;
    }

    /**
     * Returns Carter's estimate without coupling, in hertz: a wave that follows the path, length plus pitch for each
     * strip, in the mean permittivity of substrate and air.
     */
    public double uncoupledFrequency(double phase) {
        double velocity = PhysicalConstants.SPEED_OF_LIGHT
                / Math.sqrt((1 + array.substrate().permittivity()) / 2);
        return velocity * phase / (2 * Math.PI * (length + array.pitch()));
    }
}
