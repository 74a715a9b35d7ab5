package org.wavewright.solver.circuit.internal.nodal;

import org.apache.commons.math3.complex.Complex;

/**
 * One scattering parameter at one frequency.
 *
 * @param delay −d(arg S)/dω in seconds; NaN where the entry is too near zero to have a phase
 * @param error a first-order bound on the absolute error of the value, from solving the equations
 * @param inherited the same from errors in the equations themselves: those of blocks, or of a frequency that is not quite 0
 */
record Entry(Complex value, double delay, double error, double inherited) {
    /** The relative error at which a delay counts as lost. */
    private static final double DELAY_TOLERANCE = 1e-4;

    /** The roundings that a term suffers as it is formed and eliminated. */
    private static final double ROUNDINGS = 8;

    /** Fitted, so that the estimate holds for a sharp resonance that moves by its own width. */
    private static final double SECOND_ORDER = 25;

    static Entry of(Complex value, Complex slope, double error, double inherited, double omega) {
        Complex rate = slope.divide(value);
        double delay = 0 - rate.getImaginary();
        // Beside a zero the slope is nearly all change of magnitude, and an error of phase leaks that into the delay.
        double delayError = error / value.abs() * Math.max(rate.abs(), 1 / omega);
        boolean reliable = delayError <= DELAY_TOLERANCE * Math.max(Math.abs(delay), 1 / omega);
        return new Entry(value, reliable ? delay : Double.NaN, error, inherited);
    }

    /** The error that is promised. Higher orders can raise it as far as the distance between two passive entries. */
    double estimate() {
        double first = 2 * inherited;
        return ROUNDINGS * (PointSolver.ROUNDING + error)
                + Math.max(first, Math.min(2, first * (1 + SECOND_ORDER * first)));
    }

    Entry withDelay(double seconds) {
        return new Entry(value, seconds, error, inherited);
    }

    /** Returns the entry midway between this one and one at a slightly different frequency. */
    Entry meanWith(Entry other) {
        Complex mean = value.add(other.value).divide(2);
        double step = value.subtract(other.value).abs();
        return new Entry(
                mean,
                (delay + other.delay) / 2,
                Math.max(error, other.error) + step * step,
                Math.max(inherited, other.inherited));
    }
}
