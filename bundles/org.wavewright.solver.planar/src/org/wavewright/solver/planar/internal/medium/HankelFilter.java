package org.wavewright.solver.planar.internal.medium;

import org.wavewright.numerics.Phasor;

/**
 * The Hankel transform of order 0 as a convolution on a logarithmic grid, for functions that are smooth in ln kt.
 * The weights are the band-limited inverse of the Mellin transform of J0, which is 2^(−js) Γ((1 − js)/2) / Γ((1 + js)/2).
 */
final class HankelFilter {
    /** Of the grid, in ln kt and in ln ρ. */
    static final double STEP = 0.08;

    /** Weight i belongs to ln(kt ρ) = (i + FIRST) STEP. */
    static final int FIRST = -260;

    static final double[] WEIGHTS = weights(380);

    private HankelFilter() {}

    private static double[] weights(int count) {
        double[] weights = new double[count];
        double nyquist = Math.PI / STEP;
        double width = 0.125;
        for (double s = width / 2; s < 1.25 * nyquist; s += width) {
            double size = STEP * width / Math.PI * Math.exp(-Math.pow(s / nyquist, 16));
            double phase = s * (FIRST * STEP - Math.log(2)) - 2 * phaseOfGamma(s / 2);
            double re = size * Math.cos(phase);
            double im = size * Math.sin(phase);
            double turnRe = Math.cos(s * STEP);
            double turnIm = Math.sin(s * STEP);
            for (int i = 0; i < count; i++) {
                weights[i] += re;
                double next = re * turnRe - im * turnIm;
                im = re * turnIm + im * turnRe;
                re = next;
            }
        }
        return weights;
    }

    /** The argument of Γ(1/2 + jy), by Stirling's series after eight steps of the recurrence. */
    private static double phaseOfGamma(double y) {
        double phase = 0;
        double x = 0.5;
        for (; x < 8; x++) {
            phase -= Math.atan2(y, x);
        }
        Phasor inverse = new Phasor(x, y).inverse();
        Phasor square = inverse.times(inverse);
        Phasor series = inverse.times(1.0 / 12)
                .minus(inverse.times(square).times(1.0 / 360))
                .plus(inverse.times(square).times(square).times(1.0 / 1260));
        return phase + (x - 0.5) * Math.atan2(y, x) + y * (Math.log(x * x + y * y) / 2 - 1) + series.im();
    }
}
