package org.wavewright.solver.finline.internal.layers;

/**
 * The two polarisations of one harmonic on their way from a wall through the layers. Each is a pair (u, v) that is
 * continuous at every interface: for TE to x, tangential E and its slope; for TM to x, tangential H and its slope over
 * the permittivity. The true values are these times exp(growth), which keeps decaying harmonics from overflowing.
 */
public record Wave(double teU, double teV, double tmU, double tmV, double growth) {
    /** Below this (γh)², three terms of the series are exact to rounding. */
    private static final double NEARLY_STATIC = 1e-5;

    /** Beyond this γh, the wave reflected at the far face is lost in rounding. */
    private static final double OPAQUE = 19;

    static Wave at(LineEnd wall) {
        return wall == LineEnd.MAGNETIC ? new Wave(1, 0, 0, 1, 0) : new Wave(0, 1, 1, 0, 0);
    }

    /** Carries the wave a distance h through a medium in which it varies as exp(±γx). */
    Wave through(double h, double permittivity, double gamma2) {
        double square = gamma2 * h * h;
        double cosh;
        double sinhOverGamma;
        double exponent = 0;
        if (Math.abs(square) < NEARLY_STATIC) {
            cosh = 1 + square / 2 * (1 + square / 12);
            sinhOverGamma = h * (1 + square / 6 * (1 + square / 20));
        } else if (square < 0) {
            double angle = Math.sqrt(-square);
            cosh = Math.cos(angle);
            sinhOverGamma = h * Math.sin(angle) / angle;
        } else {
            exponent = Math.sqrt(square);
            double reflected = exponent > OPAQUE ? 0 : Math.exp(-2 * exponent);
            cosh = (1 + reflected) / 2;
            sinhOverGamma = h * (1 - reflected) / (2 * exponent);
        }
        return new Wave(
                cosh * teU + sinhOverGamma * teV,
                cosh * teV + gamma2 * sinhOverGamma * teU,
                cosh * tmU + permittivity * sinhOverGamma * tmV,
                cosh * tmV + gamma2 * sinhOverGamma * tmU / permittivity,
                growth + exponent);
    }

    /** The susceptance seen towards the wall by the TE wave, times ωμ0, in 1/m. */
    public double teSusceptance() {
        return -teV / offThePole(teU, teV);
    }

    /** The susceptance seen towards the wall by the TM wave, times ωμ0, in 1/m. */
    public double tmSusceptance(double k2) {
        return k2 * tmU / offThePole(tmV, tmU);
    }

    /** A search may land on a pole exactly; it is then taken to lie just short of it, as the pole count does. */
    private static double offThePole(double denominator, double numerator) {
        return denominator == 0 ? 1e-30 * numerator : denominator;
    }
}
