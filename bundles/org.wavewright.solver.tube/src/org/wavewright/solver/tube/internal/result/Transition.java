package org.wavewright.solver.tube.internal.result;

/**
 * The inverted transition of a maser's crystal, as a wave sees it.
 *
 * @param centre in hertz
 * @param width in hertz, at half its height
 * @param gaussian whether its shape is Gaussian, and not Lorentzian
 * @param strength 1/Qm at the centre: filling factor × inversion × χ″
 */
public record Transition(double centre, double width, boolean gaussian, double strength) {
    /** 1/Qm at a frequency in hertz; negative if the crystal absorbs. */
    double inverseQ(double frequency) {
        double square = Math.pow(2 * (frequency - centre) / width, 2);
        return strength * (gaussian ? Math.pow(2, -square) : 1 / (1 + square));
    }
}
