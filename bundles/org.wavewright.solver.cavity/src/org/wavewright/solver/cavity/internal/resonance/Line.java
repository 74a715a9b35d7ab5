package org.wavewright.solver.cavity.internal.resonance;

import org.apache.commons.math3.linear.RealVector;
import org.wavewright.numerics.harmonic.SampleFilter;

/**
 * A resonance of one mesh.
 *
 * @param frequency without loss, in hertz
 * @param inverseQ the loss tangent of each dielectric, weighted by its share of the electric energy
 * @param amplitude in the probes, in arbitrary units
 * @param residual of the fit; the relative error in the frequency is about its square
 * @param shape the smooth probes' readings, with a norm of 1
 * @param filter takes this line's field out of the recording
 */
record Line(
        double frequency, double inverseQ, double amplitude, double residual, RealVector shape, SampleFilter filter) {
    /** Lines closer than this may come out of the inversion as mixtures of each other. */
    static final double DEGENERATE = 2e-4;

    /** The largest residual of a line that is surely one term, and not a blend. */
    private static final double RESOLVED = 5e-3;

    boolean isResolved() {
        return residual < RESOLVED;
    }

    /** Returns the relative error in the frequency that the fit may leave. */
    double error() {
        return 2 * residual * residual;
    }

    boolean isDegenerateWith(Line other) {
        return Math.abs(frequency - other.frequency) < DEGENERATE * frequency;
    }

    /** Returns the squared cosine of the angle between two shapes. */
    double likeness(Line other) {
        return Math.pow(shape.dotProduct(other.shape), 2);
    }
}
