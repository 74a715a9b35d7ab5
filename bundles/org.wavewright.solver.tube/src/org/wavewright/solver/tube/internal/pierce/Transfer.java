package org.wavewright.solver.tube.internal.pierce;

/**
 * A complex matrix of order 3, row by row, times exp({@code logScale}), so that no gain overflows. It carries the state of
 * {@link ThreeWaves}, whose last entry is the voltage. A search for oscillation multiplies some hundred thousand of them.
 */
record Transfer(double[] real, double[] imaginary, double logScale) {
    static final Transfer IDENTITY = new Transfer(new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1}, new double[9], 0);

    /** Absorbs the circuit's wave, and lets the beam pass. */
    static final Transfer LOAD = new Transfer(new double[] {1, 0, 0, 0, 1, 0, 0, 0, 0}, new double[9], 0);

    private static final int ORDER = 3;
    private static final int ENTRIES = ORDER * ORDER;

    /** With entries below this size, so many terms of the series are exact to rounding. */
    private static final double SMALL = 0.0625;

    private static final int TERMS = 9;

    /** exp(matrix × length), by scaling and squaring. */
    static Transfer exponential(double[] real, double[] imaginary, double length) {
        int squarings = Math.max(0, Math.getExponent(largest(real, imaginary) * length / SMALL) + 1);
        var matrix = new Transfer(real, imaginary, 0);
        Transfer sum = IDENTITY;
        for (int term = TERMS; term > 0; term--) {
            sum = matrix.times(sum, Math.scalb(length, -squarings) / term, 0);
            for (int i = 0; i < ENTRIES; i += ORDER + 1) {
                sum.real[i] += 1;
            }
        }
        for (int i = 0; i < squarings; i++) {
            sum = sum.after(sum);
        }
        return sum;
    }

    /** The product: first the other, then this. */
    Transfer after(Transfer first) {
        int exponent = Math.getExponent(largest(first.real, first.imaginary));
        return times(first, Math.scalb(1.0, -exponent), logScale + first.logScale + exponent * Math.log(2));
    }

    /** What becomes of a unit voltage alone. */
    ThreeWaves.Voltage ofVoltage() {
        double x = real[ENTRIES - 1];
        double y = imaginary[ENTRIES - 1];
        return new ThreeWaves.Voltage(logScale + Math.log(Math.hypot(x, y)), Math.atan2(y, x));
    }

    private Transfer times(Transfer right, double factor, double newScale) {
        double[] x = new double[ENTRIES];
        double[] y = new double[ENTRIES];
        for (int row = 0; row < ENTRIES; row += ORDER) {
            for (int k = 0; k < ORDER; k++) {
                double a = factor * real[row + k];
                double b = factor * imaginary[row + k];
                for (int column = 0; column < ORDER; column++) {
                    int at = ORDER * k + column;
                    x[row + column] += a * right.real[at] - b * right.imaginary[at];
                    y[row + column] += a * right.imaginary[at] + b * right.real[at];
                }
            }
        }
        return new Transfer(x, y, newScale);
    }

    private static double largest(double[] real, double[] imaginary) {
        double largest = 0;
        for (int i = 0; i < ENTRIES; i++) {
            largest = Math.max(largest, Math.abs(real[i]) + Math.abs(imaginary[i]));
        }
        return largest;
    }
}
