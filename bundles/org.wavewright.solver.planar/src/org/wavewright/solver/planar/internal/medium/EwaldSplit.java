package org.wavewright.solver.planar.internal.medium;

import org.wavewright.numerics.Phasor;

/**
 * Parts the kernels into a short-range polynomial in k0², which holds all that is singular in space, and a smooth rest.
 *
 * <p>The short part is (1 − W) times the first three terms of the kernel's series in k0² for fixed materials, with
 * W = exp(−x)(1 + x + x²/2 + x³/6) and x = kt²/κ². It has no pole. Beyond some 4.4 κ the rest dies as (k/kt)⁶.
 * Like its kernels, it is for one thread.
 */
public final class EwaldSplit {
    /** The powers of k0² in the short part are below this. */
    public static final int TERMS = 3;

    /** The step of the differences in k², as a share of kt². What they miss stays in the rest. */
    private static final double STEP = 3e-3;

    private final SpectralKernels kernels;
    private final double kappa;
    private final double[][] scratch;

    /** @param kappa in rad/m */
    public EwaldSplit(SpectralKernels kernels, double kappa) {
        this.kernels = kernels;
        this.kappa = kappa;
        scratch = new double[TERMS][2 * kernels.medium().size()];
    }

    /** The distance in metres beyond which the short part is negligible. */
    public double range() {
        return 9 / kappa;
    }

    /** Writes the coefficient of k0^2n into out[n], each laid out as by {@link SpectralKernels#evaluate}. */
    public void terms(double ktSquaredRe, double ktSquaredIm, double[][] out) {
        var ktSquared = new Phasor(ktSquaredRe, ktSquaredIm);
        if (ktSquared.abs() < 1e-12 * kappa * kappa) {
            ktSquared = new Phasor(1e-12 * kappa * kappa, 0);
        }
        double step = STEP * ktSquared.abs() / kernels.densest();
        // A lossy wall's admittance has no value at exactly zero.
        kernels.evaluate(ktSquared, 1e-15 * step, out[0]);
        kernels.evaluate(ktSquared, step, out[1]);
        kernels.evaluate(ktSquared, -step, out[2]);
        for (int i = 0; i < out[0].length; i++) {
            double above = out[1][i];
            double below = out[2][i];
            out[1][i] = (above - below) / (2 * step);
            out[2][i] = (above + below - 2 * out[0][i]) / (2 * step * step);
        }
        Phasor share = shortShare(ktSquared.times(1 / (kappa * kappa)));
        for (int n = 0; n < TERMS; n++) {
            for (int i = 0; i < out[n].length; i += 2) {
                double re = out[n][i];
                out[n][i] = re * share.re() - out[n][i + 1] * share.im();
                out[n][i + 1] = re * share.im() + out[n][i + 1] * share.re();
            }
        }
    }

    /** The short part at the kernels' frequency. */
    public void shortPart(double ktSquaredRe, double ktSquaredIm, double[] out) {
        terms(ktSquaredRe, ktSquaredIm, scratch);
        double square = kernels.vacuumWavenumber() * kernels.vacuumWavenumber();
        for (int i = 0; i < out.length; i++) {
            out[i] = scratch[0][i] + square * (scratch[1][i] + square * scratch[2][i]);
        }
    }

    /** The kernels less their short part. */
    public void longPart(double ktSquaredRe, double ktSquaredIm, double[] out) {
        shortPart(ktSquaredRe, ktSquaredIm, out);
        kernels.evaluate(ktSquaredRe, ktSquaredIm, scratch[0]);
        for (int i = 0; i < out.length; i++) {
            out[i] = scratch[0][i] - out[i];
        }
    }

    /** 1 − W, by its series where the difference would cancel. */
    private static Phasor shortShare(Phasor x) {
        boolean small = x.abs() < 0.5;
        Phasor term = x.times(-1).exp();
        Phasor sum = Phasor.ZERO;
        for (int n = 0; n < (small ? 16 : 4); n++) {
            if (!small || n >= 4) {
                sum = sum.plus(term);
            }
            term = term.times(x).times(1.0 / (n + 1));
        }
        return small ? sum : Phasor.ONE.minus(sum);
    }
}
