package org.wavewright.solver.crosssection;

import static org.wavewright.numerics.PhysicalConstants.ETA_0;

/** Impedances of thin strips from conformal maps. */
final class ClosedForms {
    private ClosedForms() {}

    /** Cohn, IRE Trans. MTT 3 (1955) 29; arranged so that wide strips lose no digits. */
    static double coupledStripline(double w, double s, double b, double er, boolean even) {
        double inner = Math.PI * w / (2 * b);
        double outer = Math.PI * (w + s) / (2 * b);
        double modulus = even ? Math.tanh(inner) * Math.tanh(outer) : Math.tanh(inner) / Math.tanh(outer);
        double oneLess = even
                ? Math.cosh(outer - inner) / (Math.cosh(inner) * Math.cosh(outer))
                : Math.sinh(outer - inner) / (Math.cosh(inner) * Math.sinh(outer));
        return impedance(modulus, Math.sqrt(oneLess * (1 + modulus)), er);
    }

    static double stripline(double w, double b, double er) {
        double angle = Math.PI * w / (2 * b);
        return impedance(Math.tanh(angle), 1 / Math.cosh(angle), er);
    }

    /** K(k) / K(k'). */
    static double ratio(double modulus) {
        return mean(modulus) / mean(Math.sqrt(1 - modulus * modulus));
    }

    /** K(k) / K(k') is the ratio of two arithmetic-geometric means. */
    private static double impedance(double modulus, double complement, double permittivity) {
        return ETA_0 / (4 * Math.sqrt(permittivity)) * mean(complement) / mean(modulus);
    }

    private static double mean(double value) {
        double arithmetic = 1;
        double geometric = value;
        for (int i = 0; i < 30; i++) {
            double next = (arithmetic + geometric) / 2;
            geometric = Math.sqrt(arithmetic * geometric);
            arithmetic = next;
        }
        return arithmetic;
    }
}
