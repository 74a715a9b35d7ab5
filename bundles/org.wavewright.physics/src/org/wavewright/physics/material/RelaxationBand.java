package org.wavewright.physics.material;

import org.apache.commons.math3.complex.Complex;

/**
 * Debye relaxations spread evenly over the logarithm of frequency. Source: A. R. Djordjevic, R. M. Biljic, V. D.
 * Likar-Smiljanic and T. K. Sarkar, IEEE Trans. EMC 43 (2001), 662.
 *
 * @param from in hertz
 * @param to in hertz
 */
public record RelaxationBand(double from, double to) {
    /** The usual band for laminates. */
    public static final RelaxationBand WIDE = new RelaxationBand(1e3, 1e12);

    /** Returns ln((to + jf)/(from + jf)). Well inside the band its imaginary part is -π/2. */
    public Complex response(double frequency) {
        return new Complex(
                Math.log(Math.hypot(to, frequency) / Math.hypot(from, frequency)),
                Math.atan2(frequency * (from - to), from * to + frequency * frequency));
    }
}
