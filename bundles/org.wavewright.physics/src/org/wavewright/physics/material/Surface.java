package org.wavewright.physics.material;

import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.PhysicalConstants;

/**
 * One face of a metal. Impedances are in ohms, and frequencies in hertz, from zero up.
 *
 * @param conductivity of the bulk, in S/m; infinite for a metal without loss
 */
public record Surface(double conductivity, Finish finish) {
    public Surface {
        if (!(conductivity > 0)) {
            throw new IllegalArgumentException("the conductivity (S/m) must be positive, but is " + conductivity);
        } else if (Double.isInfinite(conductivity) && !finish.isSmooth()) {
            throw new IllegalArgumentException("a perfect conductor can be neither rough nor plated");
        }
    }

    /** Returns the surface impedance of metal that is several skin depths thick. */
    public Complex impedance(double frequency) {
        Complex bulk = bulkImpedance(frequency);
        if (finish.isSmooth() || frequency == 0) {
            return bulk;
        }
        double rms = finish.roughness() instanceof Roughness.Gradient gradient ? gradient.rms() : 0;
        Complex layered = new DepthProfile(conductivity, finish.platings(), rms, frequency).impedanceOver(bulk);
        if (finish.roughness() instanceof Roughness.Factor rough) {
            var magnetic = new Complex(0, 2 * Math.PI * frequency * PhysicalConstants.MU_0);
            return layered.multiply(rough.factor(magnetic.divide(layered)));
        }
        return layered;
    }

    /**
     * Returns what the finish adds to the impedance of the bare, smooth metal. It vanishes at DC, so a method that finds
     * the current inside the metal may put it in series at every frequency.
     */
    public Complex excessImpedance(double frequency) {
        return impedance(frequency).subtract(bulkImpedance(frequency));
    }

    /** (1 + j) sqrt(ωμ0/2σ). Source: D. M. Pozar, <i>Microwave Engineering</i>, 4th ed., section 1.7. */
    private Complex bulkImpedance(double frequency) {
        double resistance = Math.sqrt(Math.PI * frequency * PhysicalConstants.MU_0 / conductivity);
        return new Complex(resistance, resistance);
    }
}
