package org.wavewright.network.touchstone;

import org.apache.commons.math3.complex.Complex;

/** How a Touchstone file writes a complex number. */
public enum NumberStyle {
    /** Magnitude, and angle in degrees. */
    MA,
    /** Magnitude in decibels, and angle in degrees. */
    DB,
    /** Real and imaginary part. */
    RI;

    private static final double NEPERS_PER_DECIBEL = Math.log(10) / 20;

    /** The value that two numbers of a file stand for. */
    Complex value(double first, double second) {
        if (this == RI) {
            return new Complex(first, second);
        }
        double magnitude = this == DB ? Math.exp(first * NEPERS_PER_DECIBEL) : first;
        return new Complex(magnitude * Degrees.cos(second), magnitude * Degrees.sin(second));
    }
}
