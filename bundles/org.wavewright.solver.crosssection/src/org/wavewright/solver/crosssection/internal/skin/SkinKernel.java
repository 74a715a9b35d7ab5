package org.wavewright.solver.crosssection.internal.skin;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;
import org.wavewright.solver.crosssection.internal.curved.Kernel;

/**
 * That of the diffusion equation in a metal, K0(γr) / 2π with γ² = jωμσ. The series and the expansion are 9.6.13 and
 * 9.7.2 of M. Abramowitz and I. A. Stegun, <i>Handbook of Mathematical Functions</i>.
 *
 * <p>In a body of few skin depths a multiple of I0 is added that removes ln γ. The discrete impedance is then a real
 * power series in jω, so that no error of the resistance leaks into the far smaller reactance.
 */
final class SkinKernel implements Kernel {
    /** The largest |γ| times size for which I0 is added. */
    private static final double SMALL_BODY = 4;
    /** The largest |γ| r for the series. */
    private static final double SERIES = 8;
    /** Beyond this |γ| r the kernel is below 1e-8. */
    private static final double FADED = 25;

    private static final int EXPANSION_TERMS = 11;
    private static final double NEGLIGIBLE = 1e-13;
    private static final double HALF_ROOT = Math.sqrt(0.5);

    private final double wavenumber;
    private final double offsetRe;
    private final double offsetIm;
    private final double range;

    /**
     * @param wavenumber |γ|, in 1/m
     * @param size across the whole body
     * @param fades whether it may be cut off where it has faded
     */
    SkinKernel(double wavenumber, double size, boolean fades) {
        this.wavenumber = wavenumber;
        boolean small = wavenumber * size <= SMALL_BODY;
        offsetRe = small ? -Math.log(2 * size) : Math.log(wavenumber / 2) + Gamma.GAMMA;
        offsetIm = small ? 0 : Math.PI / 4;
        range = fades ? FADED / wavenumber : Double.POSITIVE_INFINITY;
    }

    @Override
    public void at(double dx, double dy, double along, double[] values) {
        double square = dx * dx + dy * dy;
        double x = wavenumber * Math.sqrt(square);
        if (x <= SERIES) {
            series(x, Math.log(square) / 2 + offsetRe, values);
        } else if (x < FADED) {
            expansion(x, values);
        } else {
            Arrays.fill(values, 0);
        }
        double slant = along / (2 * Math.PI * square);
        values[0] /= 2 * Math.PI;
        values[1] /= 2 * Math.PI;
        values[2] *= slant;
        values[3] *= slant;
        values[4] = -slant;
    }

    @Override
    public double depth() {
        return 2 / wavenumber;
    }

    @Override
    public double range() {
        return range;
    }

    /** Writes 2π G and 2π r dG/dr. */
    private void series(double x, double log, double[] values) {
        double quarter = x * x / 4;
        double termRe = 1;
        double termIm = 0;
        double harmonic = 0;
        double re = -log;
        double im = -offsetIm;
        double slopeRe = -1;
        double slopeIm = 0;
        for (int k = 1; k < 3 || Math.abs(termRe) + Math.abs(termIm) > NEGLIGIBLE; k++) {
            double inverse = 1.0 / k;
            double factor = quarter * inverse * inverse;
            double next = -termIm * factor;
            termIm = termRe * factor;
            termRe = next;
            harmonic += inverse;
            double partRe = termRe * (harmonic - log) + termIm * offsetIm;
            double partIm = termIm * (harmonic - log) - termRe * offsetIm;
            re += partRe;
            im += partIm;
            slopeRe += 2 * k * partRe - termRe;
            slopeIm += 2 * k * partIm - termIm;
        }
        values[0] = re;
        values[1] = im;
        values[2] = slopeRe;
        values[3] = slopeIm;
    }

    private static void expansion(double x, double[] values) {
        double part = HALF_ROOT * x;
        double size = Math.sqrt(Math.PI / (2 * x)) * Math.exp(-part);
        double termRe = size * FastMath.cos(part + Math.PI / 8);
        double termIm = -size * FastMath.sin(part + Math.PI / 8);
        Arrays.fill(values, 0);
        for (int k = 0; k < EXPANSION_TERMS; k++) {
            // Each term goes as exp(-z) z^-(k + 1/2), so r d/dr multiplies it by -(z + k + 1/2).
            values[0] += termRe;
            values[1] += termIm;
            values[2] -= termRe * (part + k + 0.5) - termIm * part;
            values[3] -= termIm * (part + k + 0.5) + termRe * part;
            double factor = -HALF_ROOT * (2 * k + 1) * (2 * k + 1) / (8 * (k + 1) * x);
            double next = factor * (termRe + termIm);
            termIm = factor * (termIm - termRe);
            termRe = next;
        }
    }
}
