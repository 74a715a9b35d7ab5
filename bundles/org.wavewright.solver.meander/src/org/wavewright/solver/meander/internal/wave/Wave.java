package org.wavewright.solver.meander.internal.wave;

import org.apache.commons.math3.analysis.function.Sinc;
import org.wavewright.model.quantity.Notation;
import org.wavewright.physics.stack.Boundary;
import org.wavewright.solver.meander.internal.capacitance.Capacitance;
import org.wavewright.solver.meander.internal.capacitance.StripArray;

/**
 * One travelling wave, in which strip n carries V = a exp(−jnφ) [cos(ke x) − j (−1)<sup>n</sup> r sin(ko x)] with a = 1 V
 * peak. Source: R. G. Carter, worksheet 4.2, "Meander line" (2017), eqs. (4.60) to (4.63), except that his power is
 * twice what flows.
 *
 * @param meander the line
 * @param phase lag per strip φ, in radians
 * @param frequency in hertz
 * @param groupVelocity along the line, in m/s; negative for a backward wave
 * @param even capacitance at φ
 * @param odd capacitance at π − φ
 */
public record Wave(
        Meander meander, double phase, double frequency, double groupVelocity, Capacitance even, Capacitance odd) {
    private static final Sinc SINC = new Sinc();

    /** Phase velocity of the space harmonic that lags by φ per strip, in m/s. */
    public double phaseVelocity() {
        return 2 * Math.PI * frequency / wavenumber();
    }

    /** Magnitude of V/I in a link, in ohms. */
    public double imageImpedance() {
        return Math.sqrt(even.impedance() * odd.impedance() * Math.tan(halfAngle(odd)) / Math.tan(halfAngle(even)));
    }

    /** Power along the line, in watts, with the sign of the group velocity. Only part of it flows in the links. */
    public double power() {
        double evenPart = (1 + SINC.value(2 * halfAngle(even))) / (even.velocity() * even.impedance());
        double oddPart = (1 - SINC.value(2 * halfAngle(odd))) / (odd.velocity() * odd.impedance());
        double energyPerStrip = meander.effectiveLength() / 4 * (evenPart + Math.pow(oddAmplitude(), 2) * oddPart);
        return energyPerStrip * groupVelocity / meander.array().pitch();
    }

    /** Mean field across the gap that is bridged at +L/2, in V/m, at x metres from the middle of the strips. */
    public double gapField(double x) {
        double along = 2 * x / meander.effectiveLength();
        double evenPart = Math.cos(halfAngle(even) * along) * Math.sin(phase / 2);
        double oddPart = oddAmplitude() * Math.sin(halfAngle(odd) * along) * Math.cos(phase / 2);
        return 2 * (evenPart - oddPart) / meander.array().gap();
    }

    /** Pierce impedance on the centre line, in ohms, taking the field in the gaps as uniform, as Carter does. */
    public double uniformGapPierceImpedance(double height) {
        double fundamental = SINC.value(phase / 2)
                * SINC.value(wavenumber() * meander.array().gap() / 2);
        return pierceImpedance(height, fundamental);
    }

    /**
     * Returns the Pierce impedance E²/(2β²|P|) on the centre line, in ohms. It is infinite where no power flows.
     *
     * @param height above the ground plane, in metres, up to the top wall
     * @param fundamental amplitude of the fundamental space harmonic of the potential on the substrate, per volt
     */
    public double pierceImpedance(double height, double fundamental) {
        return Math.pow(fundamental * decayTo(height, wavenumber()), 2) / (2 * Math.abs(power()));
    }

    /** The phase per strip of a space harmonic. The even part has those of even order, and the odd part the others. */
    public double harmonicPhase(int order) {
        return phase + Math.PI * order;
    }

    /**
     * Returns the Pierce impedance of any space harmonic at a point, in ohms.
     *
     * @param amplitude of that harmonic of the potential on the substrate, per volt on the strips
     * @param x from the middle of the strips, in metres
     */
    public double pierceImpedance(int order, double amplitude, double x, double height) {
        double beta = Math.abs(harmonicPhase(order)) / meander.array().pitch();
        return Math.pow(amplitude * voltageAt(order, x) * decayTo(height, beta), 2) / (2 * Math.abs(power()));
    }

    private double voltageAt(int order, double x) {
        if (!(Math.abs(x) <= meander.length() / 2)) {
            throw new IllegalArgumentException(
                    "the quasi-TEM method has no field beyond the ends of the strips, so the beam must lie within "
                            + Notation.format(meander.length() / 2, "m", 4) + " of their middle");
        }
        double along = 2 * x / meander.effectiveLength();
        return order % 2 == 0 ? Math.cos(halfAngle(even) * along) : oddAmplitude() * Math.sin(halfAngle(odd) * along);
    }

    private double decayTo(double height, double beta) {
        StripArray array = meander.array();
        if (!(height >= 0 && height <= array.topHeight())) {
            throw new IllegalArgumentException(
                    "beam height must be from 0 to " + array.topHeight() + " m, but is " + height);
        }
        if (height < array.substrateHeight()) {
            return hyperbolicRatio(beta, height, array.substrateHeight(), -1);
        }
        return hyperbolicRatio(
                beta, array.topHeight() - height, array.airHeight(), array.top() == Boundary.MAGNETIC ? 1 : -1);
    }

    /** cosh βa / cosh βb for a reflection of 1, or the same with sinh for −1, without overflow. */
    private static double hyperbolicRatio(double beta, double a, double b, int reflection) {
        return Math.exp(beta * (a - b))
                * (1 + reflection * Math.exp(-2 * beta * a))
                / (1 + reflection * Math.exp(-2 * beta * b));
    }

    /** The ratio r, from the voltage or from the current in a link, whichever is further from 0/0. */
    private double oddAmplitude() {
        double oddAngle = halfAngle(odd);
        double tangent = Math.tan(phase / 2);
        if (Math.abs(Math.sin(oddAngle)) > Math.abs(Math.cos(oddAngle))) {
            return Math.cos(halfAngle(even)) * tangent / Math.sin(oddAngle);
        }
        return odd.impedance() * Math.sin(halfAngle(even)) / (even.impedance() * Math.cos(oddAngle) * tangent);
    }

    private double halfAngle(Capacitance part) {
        return Math.PI * frequency * meander.effectiveLength() / part.velocity();
    }

    private double wavenumber() {
        return phase / meander.array().pitch();
    }
}
