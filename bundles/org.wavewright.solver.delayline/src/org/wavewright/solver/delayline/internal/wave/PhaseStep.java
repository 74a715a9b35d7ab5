package org.wavewright.solver.delayline.internal.wave;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.FastMath;

/**
 * A complex phase step theta, up to its sign and to multiples of pi. Both squares are kept, so that neither loses its
 * digits near a band edge.
 */
record PhaseStep(Complex cosSquared, Complex sinSquared) {
    static PhaseStep ofCosSquared(Complex cosSquared) {
        return new PhaseStep(cosSquared, Complex.ONE.subtract(cosSquared));
    }

    static PhaseStep of(Complex theta) {
        Complex cos = theta.cos();
        Complex sin = theta.sin();
        return new PhaseStep(cos.multiply(cos), sin.multiply(sin));
    }

    /** Returns the difference in cos² theta. */
    Complex minus(PhaseStep other) {
        return isNearZero() ? other.sinSquared.subtract(sinSquared) : cosSquared.subtract(other.cosSquared);
    }

    /** Adds to cos² theta. */
    PhaseStep plus(Complex change) {
        if (isNearZero()) {
            Complex moved = sinSquared.subtract(change);
            return new PhaseStep(Complex.ONE.subtract(moved), moved);
        }
        return ofCosSquared(cosSquared.add(change));
    }

    /** Drops an imaginary part that is only rounding. */
    PhaseStep realIfNearly() {
        return Math.abs(cosSquared.getImaginary()) > 1e-9 * distanceFromEdge()
                ? this
                : new PhaseStep(new Complex(cosSquared.getReal()), new Complex(sinSquared.getReal()));
    }

    double distanceFromEdge() {
        return (isNearZero() ? sinSquared : cosSquared).abs();
    }

    /** Returns cos²(theta / 2) for the theta with a real part between -pi/2 and pi/2. */
    Complex inPhaseWeight() {
        return cosSquared.sqrt().add(1).divide(2);
    }

    /** Returns that theta, with the sign that makes exp(-j n theta) decay or stay constant. */
    Complex decaying() {
        Complex cos = cosSquared.sqrt();
        Complex sin = sinSquared.sqrt();
        double sinhOfDouble = 2 * (cos.getImaginary() * sin.getReal() - cos.getReal() * sin.getImaginary());
        // That is sinh(2 growth); it keeps a trace of loss that a logarithm would round away.
        double sign = sinhOfDouble < 0 ? -1 : 1;
        double real = cos.getReal() - sign * sin.getImaginary();
        double imaginary = cos.getImaginary() + sign * sin.getReal();
        double growth = FastMath.asinh(Math.abs(sinhOfDouble)) / 2;
        return new Complex(Math.atan2(imaginary, real), -growth);
    }

    private boolean isNearZero() {
        return cosSquared.getReal() > 0.5;
    }
}
