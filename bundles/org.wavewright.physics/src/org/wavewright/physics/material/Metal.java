package org.wavewright.physics.material;

import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.PhysicalConstants;

/**
 * A smooth, non-magnetic good conductor.
 *
 * @param conductivity in S/m; infinite for a metal without loss
 */
public record Metal(double conductivity) implements Substance {
    public static final Metal PERFECT = new Metal(Double.POSITIVE_INFINITY);

    public Metal {
        if (!(conductivity > 0)) {
            throw new IllegalArgumentException("the conductivity (S/m) must be positive, but is " + conductivity);
        }
    }

    public boolean isLossy() {
        return Double.isFinite(conductivity);
    }

    /**
     * Returns (1 + j) sqrt(ωμ0/2σ), in ohms, at a frequency in hertz. It holds for metal that is several skin depths
     * thick. Source: D. M. Pozar, <i>Microwave Engineering</i>, 4th ed., section 1.7.
     */
    public Complex surfaceImpedance(double frequency) {
        double resistance = Math.sqrt(Math.PI * frequency * PhysicalConstants.MU_0 / conductivity);
        return new Complex(resistance, resistance);
    }

    /** Returns the depth in metres at which a field of this frequency, in hertz, has fallen to 1/e. */
    public double skinDepth(double frequency) {
        return isLossy() ? 1 / Math.sqrt(Math.PI * frequency * PhysicalConstants.MU_0 * conductivity) : 0;
    }
}
