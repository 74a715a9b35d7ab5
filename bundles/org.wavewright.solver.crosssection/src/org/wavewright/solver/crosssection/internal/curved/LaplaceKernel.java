package org.wavewright.solver.crosssection.internal.curved;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.FastMath;

/**
 * That of div(ε grad φ) = 0 with ε along the axes, which stretching y by √(εx/εy) turns into Laplace's equation. The
 * derivative is that of the flux, n · ε grad G.
 */
public final class LaplaceKernel implements Kernel {
    private final double ratioRe;
    private final double ratioIm;
    private final double singleRe;
    private final double singleIm;
    private final double doubleRe;
    private final double doubleIm;
    private final double anisotropy;
    private final double unit;

    /** @param size larger than the whole domain, which keeps the logarithm from vanishing on it */
    public LaplaceKernel(Complex alongX, Complex alongY, double size) {
        Complex ratio = alongX.equals(alongY) ? Complex.ONE : alongX.divide(alongY);
        Complex stretch = ratio.sqrt();
        Complex single = alongY.multiply(stretch).reciprocal().multiply(-1 / (4 * Math.PI));
        ratioRe = ratio.getReal();
        ratioIm = ratio.getImaginary();
        singleRe = single.getReal();
        singleIm = single.getImaginary();
        doubleRe = -stretch.getReal() / (2 * Math.PI);
        doubleIm = -stretch.getImaginary() / (2 * Math.PI);
        anisotropy = Math.max(stretch.abs(), 1 / stretch.abs());
        unit = 1 / Math.pow(size * anisotropy, 2);
    }

    @Override
    public void at(double dx, double dy, double along, double[] values) {
        double re = dx * dx + ratioRe * dy * dy;
        if (ratioIm == 0) {
            double log = Math.log(re * unit);
            values[0] = singleRe * log;
            values[1] = singleIm * log;
            values[2] = doubleRe * along / re;
            values[3] = 0;
            return;
        }
        double im = ratioIm * dy * dy;
        double square = re * re + im * im;
        double log = Math.log(square * unit * unit) / 2;
        double angle = FastMath.atan2(im, re);
        values[0] = singleRe * log - singleIm * angle;
        values[1] = singleRe * angle + singleIm * log;
        values[2] = (doubleRe * re + doubleIm * im) * along / square;
        values[3] = (doubleIm * re - doubleRe * im) * along / square;
    }

    @Override
    public double anisotropy() {
        return anisotropy;
    }
}
