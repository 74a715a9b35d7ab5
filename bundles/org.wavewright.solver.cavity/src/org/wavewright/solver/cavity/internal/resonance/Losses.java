package org.wavewright.solver.cavity.internal.resonance;

import java.util.OptionalDouble;
import org.wavewright.solver.cavity.internal.geometry.Blocks;

/**
 * Dielectric loss, to first order. 1/Q is linear in the loss tangents, so the mesh runs with all of them scaled to
 * where a short record shows the decay well and the modes are not yet disturbed, and the scale is taken out again.
 *
 * @param largestTangent among all media in the cavity
 */
record Losses(double largestTangent) {
    /** The largest loss tangent in the mesh, at the top frequency. */
    private static final double SIMULATED = 2e-3;

    /** The decay of a mode with less of its energy in the lossy media is lost in the noise. */
    private static final double LEAST_FILLING = 2e-3;

    /** The error that single precision leaves in a decay rate, relative to the frequency. */
    private static final double LEAST_NOISE = 5e-7;

    static Losses of(Blocks blocks) {
        double[] largest = {0};
        blocks.forEach(
                block -> largest[0] = Math.max(largest[0], blocks.medium(block).lossTangent()));
        return new Losses(largest[0]);
    }

    /** Returns conductivity over permittivity for a loss tangent of 1, in 1/s. */
    double rate(double top) {
        return largestTangent == 0 ? 0 : 2 * Math.PI * top * SIMULATED / largestTangent;
    }

    OptionalDouble qualityFactor(double inverseQ) {
        return inverseQ > LEAST_FILLING * largestTangent ? OptionalDouble.of(1 / inverseQ) : OptionalDouble.empty();
    }

    /**
     * Returns the relative error of a Q.
     *
     * @param doubt the error of 1/Q from its own extrapolation
     * @param frequencyError relative; the medium's share of the energy is a derivative of the frequency, and less sure
     * @param noise of the fit, relative to the frequency; the decay rate has as much
     */
    double qualityError(double inverseQ, double doubt, double frequencyError, double noise) {
        double ofShare = 4 * frequencyError * Math.sqrt(Math.abs(inverseQ) * largestTangent);
        double ofFit = largestTangent * (LEAST_NOISE + noise / 10) / SIMULATED;
        double relative = (doubt + ofShare + ofFit) / Math.abs(inverseQ) + largestTangent * largestTangent;
        // An error in 1/Q makes a larger one in Q, where it leads upwards.
        return qualityFactor(inverseQ).isEmpty() ? 0 : relative * (1 + relative);
    }

    /** Bounds the relative shift in frequency that is left out: 3/8 of the tangent squared in a filled cavity. */
    double frequencyShift(double inverseQ) {
        return largestTangent * Math.abs(inverseQ) / 2;
    }
}
