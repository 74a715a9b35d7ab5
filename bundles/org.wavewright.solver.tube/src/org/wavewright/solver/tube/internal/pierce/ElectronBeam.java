package org.wavewright.solver.tube.internal.pierce;

import static org.wavewright.numerics.PhysicalConstants.ELECTRON_MASS;
import static org.wavewright.numerics.PhysicalConstants.ELEMENTARY_CHARGE;
import static org.wavewright.numerics.PhysicalConstants.EPSILON_0;
import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import java.util.OptionalDouble;
import org.wavewright.core.product.BeamSection;
import org.wavewright.numerics.Require;

/**
 * A cold, uniform beam that moves only along z.
 *
 * @param voltage in volts
 * @param current in amperes
 * @param reduction of its plasma frequency
 */
public record ElectronBeam(double voltage, double current, BeamSection section, PlasmaReduction reduction) {
    /** mc²/e, in volts. */
    private static final double REST_VOLTAGE = ELECTRON_MASS * SPEED_OF_LIGHT * SPEED_OF_LIGHT / ELEMENTARY_CHARGE;

    public ElectronBeam {
        Require.positive("the beam's voltage (V)", voltage);
        Require.positive("the beam's current (A)", current);
        Require.positive("the beam's area (m²)", section.area());
    }

    /** The voltage that brings electrons to a speed in m/s; none if that is not below the speed of light. */
    public static OptionalDouble voltageFor(double speed) {
        double square = Math.pow(speed / SPEED_OF_LIGHT, 2);
        double root = Math.sqrt(1 - square);
        return square < 1 ? OptionalDouble.of(REST_VOLTAGE * square / (root * (1 + root))) : OptionalDouble.empty();
    }

    public ElectronBeam withVoltage(double volts) {
        return new ElectronBeam(volts, current, section, reduction);
    }

    /** γ. */
    public double lorentzFactor() {
        return 1 + voltage / REST_VOLTAGE;
    }

    /** In m/s. */
    public double speed() {
        return SPEED_OF_LIGHT * Math.sqrt(voltage / REST_VOLTAGE * (lorentzFactor() + 1)) / lorentzFactor();
    }

    /** In watts. */
    public double power() {
        return voltage * current;
    }

    /** Pierce's C beside a wave of this interaction impedance in ohms, for electrons of the longitudinal mass γ³m. */
    public double gainParameter(double impedance) {
        return Math.cbrt(impedance * current / (2 * lorentzFactor() * (lorentzFactor() + 1) * voltage));
    }

    /** ωp of a beam of this density without bounds, in rad/s. */
    public double plasmaFrequency() {
        return Math.sqrt(ELEMENTARY_CHARGE
                * current
                / (EPSILON_0 * ELECTRON_MASS * Math.pow(lorentzFactor(), 3) * speed() * section.area()));
    }

    /** R for bunches of an angular frequency in rad/s. */
    public double reductionAt(double angularFrequency) {
        return reduction.factor(section, angularFrequency / (speed() * lorentzFactor()));
    }
}
