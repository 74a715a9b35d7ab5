package org.wavewright.solver.delayline.internal.wave;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;

/**
 * A polygon of phase steps that is closed in cos² theta. The argument principle gives the number of zeros less poles
 * within it, and their sum: L. M. Delves and J. N. Lyness, Math. Comp. 21 (1967) 543.
 */
final class Contour {
    private static final double LONGEST_STEP = 0.41;
    /** Of the distance to a pole. A zero beside a pole hides from any longer step. */
    private static final double STEP_NEAR_POLE = 0.7;
    /** Of the logarithm of F, in one step. */
    private static final double LARGEST_CHANGE = 1.2;

    private static final double LARGEST_MISMATCH = 0.1;
    private static final int DEEPEST = 36;

    private final Function<PhaseStep, Characteristic.Value> function;
    private final Poles poles;
    private final List<Sample> samples = new ArrayList<>();
    private double turned;
    private Complex moment = Complex.ZERO;

    /** @param logSlope F' / F by theta; it is large beside a zero */
    record Sample(Complex theta, PhaseStep step, Complex value, Complex logSlope) {}

    /** @param corners with a rising phase along the side of most attenuation */
    Contour(Function<PhaseStep, Characteristic.Value> function, Poles poles, List<Complex> corners) {
        this.function = function;
        this.poles = poles;
        Sample from = sample(corners.get(0));
        for (Complex corner : corners.subList(1, corners.size())) {
            Sample to = sample(corner);
            walk(from, to, 0);
            from = to;
        }
    }

    /** Returns zeros less poles. */
    int count() {
        return (int) Math.round(turned / (2 * Math.PI));
    }

    /** Returns, roughly, the sum of cos² theta over the zeros less that over the poles. */
    Complex sum() {
        return moment.divide(new Complex(0, 2 * Math.PI));
    }

    List<Sample> samples() {
        return samples;
    }

    private void walk(Sample from, Sample to, int depth) {
        Complex step = to.theta.subtract(from.theta);
        Complex change = to.value.divide(from.value).log();
        Complex expected = from.logSlope.add(to.logSlope).multiply(step).divide(2);
        double length = step.abs();
        boolean resolved = length <= LONGEST_STEP
                && length <= STEP_NEAR_POLE * Math.min(poles.distance(from.theta), poles.distance(to.theta))
                && length * Math.max(from.logSlope.abs(), to.logSlope.abs()) <= LARGEST_CHANGE
                && change.subtract(expected).abs() <= LARGEST_MISMATCH;
        if (resolved || depth == DEEPEST) {
            turned += change.getImaginary();
            moment = moment.add(change.multiply(from.step.cosSquared().add(to.step.cosSquared()))
                    .divide(2));
        } else {
            Sample middle = sample(from.theta.add(to.theta).divide(2));
            walk(from, middle, depth + 1);
            walk(middle, to, depth + 1);
        }
    }

    private Sample sample(Complex theta) {
        PhaseStep step = PhaseStep.of(theta);
        Characteristic.Value value = function.apply(step);
        Complex logSlope =
                value.slope().divide(value.value()).multiply(theta.multiply(-2).sin());
        var sample = new Sample(theta, step, value.value(), logSlope);
        samples.add(sample);
        return sample;
    }
}
