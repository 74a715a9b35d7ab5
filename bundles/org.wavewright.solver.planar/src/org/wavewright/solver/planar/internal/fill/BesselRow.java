package org.wavewright.solver.planar.internal.fill;

import org.wavewright.numerics.Phasor;

/**
 * J0 at equal steps along a ray near the real axis, to 10⁻⁷. A table needs some 10⁵ values, for which the general
 * complex Bessel function would be too slow. Source: Abramowitz and Stegun, 9.1.12 and 9.2.5.
 */
final class BesselRow {
    private static final double LARGE = 12;

    private BesselRow() {}

    /** Writes factor × J0(i × step) for each i. */
    static void fill(Phasor step, Phasor factor, double[] re, double[] im) {
        int near = (int) Math.min(re.length, Math.ceil(LARGE / step.abs()));
        Phasor quarter = step.times(step).times(-0.25);
        for (int i = 0; i < near; i++) {
            series(quarter.re() * i * i, quarter.im() * i * i, factor, re, im, i);
        }
        if (near < re.length) {
            addHankel(step, 1, factor, near, re, im);
            addHankel(step, -1, factor, near, re, im);
        }
    }

    private static void series(double xRe, double xIm, Phasor factor, double[] re, double[] im, int at) {
        double termRe = factor.re();
        double termIm = factor.im();
        double least = 1e-9 * (Math.abs(termRe) + Math.abs(termIm));
        for (int n = 1; Math.abs(termRe) + Math.abs(termIm) > least; n++) {
            re[at] += termRe;
            im[at] += termIm;
            double scale = 1.0 / (n * n);
            double next = (termRe * xRe - termIm * xIm) * scale;
            termIm = (termRe * xIm + termIm * xRe) * scale;
            termRe = next;
        }
    }

    /** Half of the Hankel function of the first kind for a sign of 1, and of the second for −1. */
    private static void addHankel(Phasor step, int sign, Phasor factor, int first, double[] re, double[] im) {
        Phasor turn = step.timesJ(sign).exp();
        Phasor start = step.times(first)
                .minus(new Phasor(Math.PI / 4, 0))
                .timesJ(sign)
                .exp()
                .times(factor)
                .over(step.times(2 * Math.PI).sqrt());
        Phasor small = step.inverse().timesJ(-sign / 8.0);
        double waveRe = start.re();
        double waveIm = start.im();
        for (int i = first; i < re.length; i++) {
            double inverse = 1.0 / i;
            double sumRe = 1;
            double sumIm = 0;
            for (int n = 6; n > 0; n--) {
                double scale = inverse * (2 * n - 1) * (2 * n - 1) / n;
                double next = 1 + scale * (sumRe * small.re() - sumIm * small.im());
                sumIm = scale * (sumRe * small.im() + sumIm * small.re());
                sumRe = next;
            }
            double size = Math.sqrt(inverse);
            re[i] += size * (waveRe * sumRe - waveIm * sumIm);
            im[i] += size * (waveRe * sumIm + waveIm * sumRe);
            double next = waveRe * turn.re() - waveIm * turn.im();
            waveIm = waveRe * turn.im() + waveIm * turn.re();
            waveRe = next;
        }
    }
}
