package org.wavewright.solver.comb.internal.waves;

import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;

/**
 * A finite comb between its terminations, in power waves.
 *
 * @param input the impedance that port 1 sees at a frequency in hertz, in ohms
 * @param output the same for port 2
 */
public record TerminatedComb(FiniteComb comb, DoubleFunction<Complex> input, DoubleFunction<Complex> output) {
    /** Below −140 dB, S21 is too near rounding for its phase to be differentiated. */
    public static final double WEAKEST_WITH_PHASE = 1e-7;

    /** The resonances at the edges of a long comb's band are sharp; its stop band is smooth but nearer rounding. */
    private static final double STEP_IN_BAND = 1e-7;

    private static final double STEP_IN_STOP_BAND = 1e-5;
    private static final double STOP_BAND = 1e-4;

    /** A resonance may be sharper still, so the step shrinks until the logarithm of S21 changes by no more. */
    private static final double LARGEST_CHANGE = 0.01;

    private static final double SHORTEST_STEP = 1e-11;

    /**
     * The response at one frequency.
     *
     * @param delay −d(arg S21)/dω in seconds, the terminations' own change included; empty if S21 is too weak
     */
    public record Response(Complex s11, Complex s21, Complex s22, OptionalDouble delay) {}

    /** S21 at a frequency in hertz. */
    public Complex transmission(double frequency) {
        return comb.at(frequency).transmission(input.apply(frequency), output.apply(frequency));
    }

    /** The response at a frequency in hertz. */
    public Response at(double frequency) {
        DoubleFunction<FiniteComb.Impedances> near = comb.near(frequency);
        FiniteComb.Impedances impedances = near.apply(frequency);
        Complex first = input.apply(frequency);
        Complex second = output.apply(frequency);
        Complex s21 = impedances.transmission(first, second);
        OptionalDouble delay = OptionalDouble.empty();
        if (s21.abs() >= WEAKEST_WITH_PHASE) {
            double step = frequency * (s21.abs() > STOP_BAND ? STEP_IN_BAND : STEP_IN_STOP_BAND);
            Complex ratio = ratioAround(near, frequency, step);
            while (ratio.log().abs() > LARGEST_CHANGE && step > SHORTEST_STEP * frequency) {
                step *= Math.max(0.01, LARGEST_CHANGE / 2 / ratio.log().abs());
                ratio = ratioAround(near, frequency, step);
            }
            // A zero of transmission between the two turns the phase by half a turn, which is no delay.
            delay = OptionalDouble.of(-Math.atan(ratio.getImaginary() / ratio.getReal()) / (4 * Math.PI * step));
        }
        return new Response(impedances.reflection(first, second), s21, impedances.reflection(second, first), delay);
    }

    private Complex ratioAround(DoubleFunction<FiniteComb.Impedances> near, double frequency, double step) {
        double above = frequency + step;
        double below = frequency - step;
        return near.apply(above)
                .transmission(input.apply(above), output.apply(above))
                .divide(near.apply(below).transmission(input.apply(below), output.apply(below)));
    }
}
