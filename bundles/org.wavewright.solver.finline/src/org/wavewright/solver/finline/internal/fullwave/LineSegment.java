package org.wavewright.solver.finline.internal.fullwave;

import org.apache.commons.math3.complex.Complex;

/**
 * A length of guide as a transmission line for one mode, whose voltage is that across the slot and whose impedance is
 * V²/2P. It is written in terms of γ² and the series reactance, which both pass smoothly through cutoff. All loss
 * is in the shunt admittance, so the line is passive.
 *
 * @param reflection S11 = S22
 * @param transmission S21 = S12
 */
public record LineSegment(Complex reflection, Complex transmission) {
    /**
     * The segment between two equal resistances.
     *
     * @param length in metres
     * @param reference in ohms
     */
    public static LineSegment of(LossyPoint point, double length, double reference) {
        Complex gamma = new Complex(point.attenuation(), point.phaseConstant());
        Complex angle = gamma.multiply(length);
        // Everything is scaled by exp(−γl), so that a long guide below cutoff cannot overflow.
        Complex once = angle.negate().exp();
        Complex twice = once.multiply(once);
        Complex sinhOverGamma = angle.abs() < 1e-4
                ? once.multiply(angle.multiply(angle).divide(6).add(1)).multiply(length)
                : Complex.ONE.subtract(twice).divide(gamma.multiply(2));
        Complex series = new Complex(0, point.seriesReactance().getReal() / reference);
        Complex b = sinhOverGamma.multiply(series);
        Complex c = sinhOverGamma.multiply(gamma).multiply(gamma).divide(series);
        Complex denominator = twice.add(1).add(b).add(c);
        return new LineSegment(
                b.subtract(c).divide(denominator), once.multiply(2).divide(denominator));
    }
}
