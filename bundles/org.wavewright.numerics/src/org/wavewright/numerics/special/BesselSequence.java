package org.wavewright.numerics.special;

import java.util.Arrays;
import org.apache.commons.math3.special.BesselJ;
import org.wavewright.numerics.Require;

/**
 * Bessel functions of the first kind J<sub>0</sub>(x) … J<sub>n</sub>(x) of a real argument, all orders at once.
 *
 * <p>Spectral-domain sums need them at arguments far beyond 10<sup>4</sup>, where Commons Math stops. Below the turning
 * point (order &lt; x) the absolute error is a few units of 10<sup>-15</sup>; above it that is the relative error, to
 * within a factor of the order.
 */
public final class BesselSequence {
    /** Below this, the first term of the power series is exact to rounding. */
    private static final double SMALL_ARGUMENT = 1e-8;

    /** From here on, Hankel's expansion reaches rounding error before its terms start to grow. */
    private static final double LARGE_ARGUMENT = 20;

    private static final double NEGLIGIBLE_TERM = 1e-17;
    private static final double RESCALE_ABOVE = 0x1p600;

    private BesselSequence() {}

    /** Returns J<sub>0</sub>(x) … J<sub>highestOrder</sub>(x) for any finite x. */
    public static double[] j(int highestOrder, double x) {
        Require.atLeast("highest Bessel order", highestOrder, 0);
        double[] values = new double[highestOrder + 1];
        fill(x, values);
        return values;
    }

    /**
     * Returns J<sub>ν</sub>(x) … J<sub>ν + steps</sub>(x) for a positive x.
     *
     * @param fraction ν, at least 0 and below 1
     */
    public static double[] fractional(double fraction, int steps, double x) {
        Require.atLeast("number of Bessel orders after the first", steps, 0);
        Require.positive("Bessel argument", x);
        if (!(fraction >= 0 && fraction < 1)) {
            throw new IllegalArgumentException("the lowest Bessel order must lie in [0, 1), but is " + fraction);
        }
        if (x < LARGE_ARGUMENT || x < steps + 1) {
            return BesselJ.rjBesl(x, fraction, steps + 1).getVals();
        }
        double[] values = new double[steps + 1];
        recurUpwards(fraction, x, values);
        return values;
    }

    /** Sets {@code values[k]} to J<sub>k</sub>(x) for any finite x, and allocates nothing. */
    public static void fill(double x, double[] values) {
        Require.finite("Bessel argument", x);
        if (values.length == 0) {
            return;
        }
        double size = Math.abs(x);
        if (size < SMALL_ARGUMENT) {
            leadingTerms(size, values);
        } else if (size >= LARGE_ARGUMENT && size >= values.length) {
            recurUpwards(0, size, values);
        } else {
            recurDownwards(size, values);
        }
        if (x < 0) {
            for (int order = 1; order < values.length; order += 2) {
                values[order] = -values[order];
            }
        }
    }

    private static void leadingTerms(double x, double[] values) {
        values[0] = 1;
        for (int order = 1; order < values.length; order++) {
            values[order] = values[order - 1] * x / (2 * order);
        }
    }

    /** The recurrence is stable upwards while the order stays below x. */
    private static void recurUpwards(double fraction, double x, double[] values) {
        // Expanding cos(x - shift) keeps the library's exact reduction of a large x.
        double sine = Math.sin(x);
        double cosine = Math.cos(x);
        double shift = Math.PI * (fraction / 2 + 0.25);
        double cosShift = fraction == 0 ? Math.sqrt(0.5) : Math.cos(shift);
        double sinShift = fraction == 0 ? cosShift : Math.sin(shift);
        double cosChi = cosine * cosShift + sine * sinShift;
        double sinChi = sine * cosShift - cosine * sinShift;
        double envelope = Math.sqrt(2 / Math.PI) / Math.sqrt(x);
        values[0] = envelope * hankelSeries(fraction, x, cosChi, sinChi);
        if (values.length > 1) {
            values[1] = envelope * hankelSeries(fraction + 1, x, sinChi, -cosChi);
        }
        double twoOverX = 2 / x;
        for (int n = 1; n + 1 < values.length; n++) {
            values[n + 1] = (n + fraction) * twoOverX * values[n] - values[n - 1];
        }
    }

    /** P cos χ − Q sin χ of Hankel's expansion for a large argument. */
    private static double hankelSeries(double order, double x, double cosChi, double sinChi) {
        double mu = 4.0 * order * order;
        double term = 1;
        double p = 1;
        double q = 0;
        for (int k = 1; Math.abs(term) > NEGLIGIBLE_TERM && k < 2 * LARGE_ARGUMENT; k += 2) {
            term *= (mu - (2 * k - 1) * (2 * k - 1)) / (8 * k * x);
            q += term;
            term *= ((2 * k + 1) * (2 * k + 1) - mu) / (8 * (k + 1) * x);
            p += term;
        }
        return p * cosChi - q * sinChi;
    }

    /** Miller's algorithm, normalised by J0 + 2 J2 + 2 J4 + … = 1. */
    private static void recurDownwards(double x, double[] values) {
        // Past the turning point J falls like an Airy function, on a scale of the cube root of the order.
        double turningPoint = Math.max(x, values.length);
        int start = (int) (turningPoint + 12 * Math.cbrt(turningPoint)) + 6;
        Arrays.fill(values, 0);
        double above = 0;
        double current = 1;
        double evenSum = 0;
        for (int order = start; order > 0; order--) {
            if (order < values.length) {
                values[order] = current;
            }
            if (order % 2 == 0) {
                evenSum += current;
            }
            double below = 2 * order / x * current - above;
            above = current;
            current = below;
            if (Math.abs(current) > RESCALE_ABOVE) {
                above /= RESCALE_ABOVE;
                current /= RESCALE_ABOVE;
                evenSum /= RESCALE_ABOVE;
                scale(values, order, 1 / RESCALE_ABOVE);
            }
        }
        values[0] = current;
        scale(values, 0, 1 / (current + 2 * evenSum));
    }

    private static void scale(double[] values, int from, double factor) {
        for (int order = from; order < values.length; order++) {
            values[order] *= factor;
        }
    }
}
