package org.wavewright.numerics.roots;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/** The secant iteration, on ratios of function values so that only their logarithms are needed. */
public final class ComplexSecant {
    private static final int MOST_STEPS = 40;
    private static final double CONVERGED = 1e-13;

    /** Steps this small that stop shrinking have met the rounding noise of the function. */
    private static final double NOISE = 1e-9;

    /** A small step means little after a long one, whose far end may merely have a huge value. */
    private static final double LOCAL = 1e-5;

    /** So short a chord that curvature moves its zero by less than rounding. */
    private static final double PROBE = 1e-9;

    private static final double SCATTER_MARGIN = 4;

    private ComplexSecant() {}

    /** Iterates from {@code start} and a point {@code offset} beside it; empty if it stalls or leaves the fence. */
    public static Optional<ComplexZero> polish(LogAnalytic function, Complex start, double offset, ComplexBox fence) {
        Complex previous = start.add(offset);
        Complex previousLog = function.log(previous);
        Complex current = start;
        double previousStep = Double.POSITIVE_INFINITY;
        for (int n = 0; n < MOST_STEPS && fence.contains(current); n++) {
            Complex currentLog = function.log(current);
            double scale = 1 + current.abs();
            double rounding = Math.ulp(scale);
            if (currentLog.getReal() == Double.NEGATIVE_INFINITY) {
                return Optional.of(new ComplexZero(current, rounding));
            }
            Complex chord = current.subtract(previous);
            Complex step = chord.divide(previousLog.subtract(currentLog).exp().subtract(1));
            double size = step.abs();
            previous = current;
            previousLog = currentLog;
            current = current.add(step);
            boolean converged = size < CONVERGED * scale && chord.abs() < LOCAL * scale;
            if (converged || (size < NOISE * scale && size >= previousStep)) {
                return Optional.of(new ComplexZero(current, Math.max(size, rounding)));
            }
            previousStep = size;
        }
        return Optional.empty();
    }

    /**
     * Widens the uncertainty of a simple zero to the rounding noise of the function. The last step of an iteration may
     * be small by chance, so two fresh chords through the zero, at right angles, each say again where it is.
     */
    static ComplexZero withNoise(LogAnalytic function, ComplexZero zero) {
        Complex z = zero.location();
        double length = PROBE * (1 + z.abs());
        double scatter = 0;
        for (Complex half : List.of(new Complex(length, 0), new Complex(0, length))) {
            Complex ratio = function.log(z.add(half))
                    .subtract(function.log(z.subtract(half)))
                    .exp();
            double miss = length * ratio.add(1).abs() / ratio.subtract(1).abs();
            scatter = Math.max(scatter, miss < LOCAL ? miss : LOCAL);
        }
        return new ComplexZero(z, Math.max(zero.uncertainty(), SCATTER_MARGIN * scatter));
    }
}
