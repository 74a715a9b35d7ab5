package org.wavewright.solver.comb.internal.fingers;

import static org.wavewright.numerics.PhysicalConstants.SPEED_OF_LIGHT;

import org.apache.commons.math3.complex.Complex;
import org.wavewright.physics.material.IsotropicDielectric;

/**
 * The single line that the fingers are to one pattern of voltages. The inductance is that of perfect metal.
 *
 * @param capacitance in F/m
 * @param vacuum the same without dielectrics
 * @param conductance at 1 Hz, in S/m
 * @param resistance at 1 Hz, in Ω/m
 */
public record FingerLine(double capacitance, double vacuum, double conductance, double resistance) {
    /**
     * A length of line at one frequency.
     *
     * @param admittance characteristic, in siemens
     * @param cosh of γl
     * @param sinh of γl
     */
    public record Span(Complex admittance, Complex cosh, Complex sinh) {
        /** The admittance with the far end shorted. */
        public Complex shorted() {
            return admittance.multiply(cosh).divide(sinh);
        }

        /** The admittance with a load, in siemens, at the far end. */
        public Complex loaded(Complex load) {
            return admittance
                    .multiply(sinh)
                    .add(load.multiply(cosh))
                    .divide(cosh.add(load.multiply(sinh).divide(admittance)));
        }
    }

    /** The same conductors in one dielectric. */
    public FingerLine in(IsotropicDielectric medium) {
        double filled = medium.permittivity() * vacuum;
        return new FingerLine(filled, vacuum, 2 * Math.PI * filled * medium.lossTangent(), resistance);
    }

    /** The same with both its losses scaled. */
    public FingerLine withLossTimes(double factor) {
        return new FingerLine(capacitance, vacuum, factor * conductance, factor * resistance);
    }

    /** R/ωL at a frequency in hertz. The field in the metal adds as much to the inductance. */
    public double metalLoss(double frequency) {
        return resistance * SPEED_OF_LIGHT * SPEED_OF_LIGHT * vacuum / (2 * Math.PI * Math.sqrt(frequency));
    }

    /** C/C0. */
    public double effectivePermittivity() {
        return capacitance / vacuum;
    }

    /** The characteristic admittance without loss, in siemens. */
    public double admittance() {
        return SPEED_OF_LIGHT * Math.sqrt(capacitance * vacuum);
    }

    /** The delay of a length in metres, in seconds. */
    public double delay(double length) {
        return length * Math.sqrt(effectivePermittivity()) / SPEED_OF_LIGHT;
    }

    /** A length in metres at a frequency in hertz, with loss. */
    public Span span(double length, double frequency) {
        double omega = 2 * Math.PI * frequency;
        double angle = omega * delay(length);
        if (conductance == 0 && resistance == 0) {
            return new Span(new Complex(admittance()), new Complex(Math.cos(angle)), new Complex(0, Math.sin(angle)));
        }
        double reactance = omega / (SPEED_OF_LIGHT * SPEED_OF_LIGHT * vacuum);
        Complex series = new Complex(1, -resistance * Math.sqrt(frequency) / reactance).sqrt();
        Complex shunt = new Complex(1, -conductance * frequency / (omega * capacitance)).sqrt();
        Complex exponent = series.multiply(shunt).multiply(new Complex(0, angle));
        double growth = Math.exp(exponent.getReal());
        double sinh = Math.expm1(2 * exponent.getReal()) / (2 * growth);
        double cosh = growth - sinh;
        double cos = Math.cos(exponent.getImaginary());
        double sin = Math.sin(exponent.getImaginary());
        return new Span(
                shunt.divide(series).multiply(admittance()),
                new Complex(cosh * cos, sinh * sin),
                new Complex(sinh * cos, cosh * sin));
    }
}
