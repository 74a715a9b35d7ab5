package org.wavewright.solver.delayline.internal.wave;

import org.apache.commons.math3.complex.Complex;

/**
 * The forward wave at one frequency. All values are for one conductor.
 *
 * @param frequency in hertz
 * @param phase in radians, continuous from zero frequency
 * @param attenuation in nepers, not negative
 * @param retardation the speed of light over the speed of the phase across the conductors
 * @param groupDelay the derivative of the phase by angular frequency, in seconds
 * @param inputImpedance V / I in the middle of a link at the near end, in ohms
 * @param error estimated and relative, of the complex phase step
 * @param impedanceError the same of the impedance and the group delay; 1 on a band edge, where they are 0 or infinite
 * @param passes whether it travels, or would without loss
 * @param isRivalled whether this wave alone does not describe the line: a second one decays no faster, or this one has
 *     a phase that does not belong to its band, or a negative resistance
 */
public record Wave(
        double frequency,
        double phase,
        double attenuation,
        double retardation,
        double groupDelay,
        Complex inputImpedance,
        double error,
        double impedanceError,
        boolean passes,
        boolean isRivalled) {
    /** Returns the mean of the waves just below and just above a frequency. */
    static Wave midway(double frequency, Wave below, Wave above) {
        double phase = (below.phase + above.phase) / 2;
        double bend = Math.abs(above.groupDelay - below.groupDelay) * Math.PI * (above.frequency - below.frequency);
        return new Wave(
                frequency,
                phase,
                (below.attenuation + above.attenuation) / 2,
                (below.retardation + above.retardation) / 2,
                (below.groupDelay + above.groupDelay) / 2,
                below.inputImpedance.add(above.inputImpedance).divide(2),
                Math.max(below.error, above.error) + bend / phase,
                Math.max(below.impedanceError, above.impedanceError) + Math.pow(3 * (above.phase - below.phase), 2),
                below.passes && above.passes,
                below.isRivalled || above.isRivalled);
    }

    Wave asRivalled() {
        return new Wave(
                frequency,
                phase,
                attenuation,
                retardation,
                groupDelay,
                inputImpedance,
                error,
                impedanceError,
                passes,
                true);
    }

    /** Returns the phase over the angular frequency, in seconds. */
    public double phaseDelay() {
        return phase / (2 * Math.PI * frequency);
    }
}
