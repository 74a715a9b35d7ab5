package com.example.helix;

/**
 * The modified Bessel functions of orders 0 and 1 at one argument x, scaled so that none overflows: I by exp(-x), and
 * K by exp(x).
 */
record Bessel(double i0, double i1, double k0, double k1) {
    /** The integrand of K is cut off where it has fallen by this many nepers. */
    private static final double TAIL = 50;

    /** Sums the functions' integral forms, on which the trapezoidal rule converges geometrically, to rounding. */
    static Bessel at(double x) {
        int points = 16 + (int) (6 * Math.sqrt(x));
        double i0 = 0;
        double i1 = 0;
        for (int n = 0; n < points; n++) {
            double angle = Math.PI * (n + 0.5) / points;
            double weight = Math.exp(-2 * x * square(Math.sin(angle / 2))) / points;
            i0 += weight;
            i1 += weight * x * square(Math.sin(angle));
        }

        double step = Math.min(0.2, 0.5 / Math.sqrt(x));
        double k0 = step / 2;
        double k1 = step / 2;
        double decay = 0;
        for (int n = 1; decay < TAIL; n++) {
            decay = 2 * x * square(Math.sinh(n * step / 2));
            k0 += step * Math.exp(-decay);
            k1 += step * Math.exp(-decay) * Math.cosh(n * step);
        }
        return new Bessel(i0, i1, k0, k1);
    }

    private static double square(double x) {
        return x * x;
    }
}
