package org.wavewright.numerics.rational;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * All poles of a {@link Barycentric} function at once, by the iteration of O. Aberth, Math. Comp. 27 (1973), 339. They are
 * the zeros of the polynomial D(z) Π (z − node), where D is the denominator.
 */
final class Poles {
    private static final int MOST_SWEEPS = 60;

    /** Of a step, over the pole's distance from the real axis. They only guide the sampling, so this is enough. */
    private static final double SETTLED = 1e-3;

    private final double[] nodes;
    private final double[] weights;
    private final double[] re;
    private final double[] im;

    private Poles(Barycentric function) {
        nodes = function.nodes();
        weights = function.weights();
        double[] sorted = Arrays.stream(nodes).sorted().toArray();
        re = new double[nodes.length - 1];
        im = new double[re.length];
        Arrays.setAll(re, k -> (sorted[k] + sorted[k + 1]) / 2);
        Arrays.setAll(im, k -> (sorted[k + 1] - sorted[k]) * (k % 2 == 0 ? 0.4 : -0.3));
    }

    static List<Complex> of(Barycentric function) {
        var poles = new Poles(function);
        boolean[] settled = new boolean[poles.re.length];
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            for (int k = 0; k < settled.length; k++) {
                settled[k] = settled[k] || poles.improve(k);
            }
        }
        return IntStream.range(0, settled.length)
                .mapToObj(k -> new Complex(poles.re[k], poles.im[k]))
                .toList();
    }

    /** Returns whether the pole has settled. */
    private boolean improve(int k) {
        double[] denominator = new double[2];
        double[] slope = new double[2];
        double[] rate = new double[2];
        for (int j = 0; j < nodes.length; j++) {
            double dx = re[k] - nodes[j];
            double norm = dx * dx + im[k] * im[k];
            double inverseRe = dx / norm;
            double inverseIm = -im[k] / norm;
            double termRe = weights[2 * j] * inverseRe - weights[2 * j + 1] * inverseIm;
            double termIm = weights[2 * j] * inverseIm + weights[2 * j + 1] * inverseRe;
            denominator[0] += termRe;
            denominator[1] += termIm;
            slope[0] -= termRe * inverseRe - termIm * inverseIm;
            slope[1] -= termRe * inverseIm + termIm * inverseRe;
            rate[0] += inverseRe;
            rate[1] += inverseIm;
        }
        for (int other = 0; other < re.length; other++) {
            double dx = re[k] - re[other];
            double dy = im[k] - im[other];
            if (other != k) {
                rate[0] -= dx / (dx * dx + dy * dy);
                rate[1] += dy / (dx * dx + dy * dy);
            }
        }
        var value = new Complex(denominator[0], denominator[1]);
        Complex step =
                value.divide(value.multiply(new Complex(rate[0], rate[1])).add(new Complex(slope[0], slope[1])));
        if (step.isNaN() || step.isInfinite()) {
            return true;
        }
        re[k] -= step.getReal();
        im[k] -= step.getImaginary();
        return step.abs() <= SETTLED * Math.abs(im[k]) + 4 * Math.ulp(re[k]);
    }
}
