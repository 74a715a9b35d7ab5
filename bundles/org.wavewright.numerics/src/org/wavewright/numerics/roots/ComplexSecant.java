package org.wavewright.numerics.roots;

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
}
