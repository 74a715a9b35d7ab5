package org.wavewright.solver.finline.internal.layers;

import org.apache.commons.math3.complex.Complex;

/**
 * A {@link Wave} in the plane of the fins, for a substrate of permittivity εr (1 − j tan δ) and a complex wavenumber
 * along the layers. Times exp(growth), each member is an entire function of that wavenumber's square.
 */
public record LossyWave(Complex teU, Complex teV, Complex tmU, Complex tmV, Complex growth) {
    /** Below this |γh|², four terms of the series are exact to rounding. */
    private static final double NEARLY_STATIC = 1e-3;

    /** Beyond this real part of γh, the wave reflected at the far face is lost in rounding. */
    private static final double OPAQUE = 19;

    /** Carries both polarisations from the wall to the fins; the wavenumbers are those of {@link TransverseLine}. */
    public static LossyWave atFins(TransverseLine line, double lossTangent, double k2, Complex kt2) {
        Complex zero = Complex.ZERO;
        Complex one = Complex.ONE;
        LossyWave wave = line.wall() == LineEnd.MAGNETIC
                ? new LossyWave(one, zero, zero, one, zero)
                : new LossyWave(zero, one, one, zero, zero);
        for (TransverseSegment layer : line.layers()) {
            Complex permittivity =
                    new Complex(layer.permittivity(), layer.isSubstrate() ? -lossTangent * layer.permittivity() : 0);
            wave = wave.through(layer.thickness(), permittivity, kt2.subtract(permittivity.multiply(k2)));
        }
        return wave;
    }

    /** As {@link Wave#teSusceptance}. */
    public Complex teSusceptance() {
        return teV.divide(offThePole(teU, teV)).negate();
    }

    /** As {@link Wave#tmSusceptance}. */
    public Complex tmSusceptance(double k2) {
        return tmU.divide(offThePole(tmV, tmU)).multiply(k2);
    }

    /** The logarithm of the susceptance's denominator, which is zero where the line resonates under metal. */
    public Complex logResonance(Polarisation polarisation) {
        return (polarisation == Polarisation.LSE ? offThePole(teU, teV) : offThePole(tmV, tmU))
                .log()
                .add(growth);
    }

    private static Complex offThePole(Complex denominator, Complex numerator) {
        return denominator.getReal() == 0 && denominator.getImaginary() == 0 ? numerator.multiply(1e-30) : denominator;
    }

    private LossyWave through(double h, Complex permittivity, Complex gamma2) {
        Complex square = gamma2.multiply(h * h);
        Complex exponent = Complex.ZERO;
        Complex cosh;
        Complex sinhOverGamma;
        if (Math.abs(square.getReal()) + Math.abs(square.getImaginary()) < NEARLY_STATIC) {
            cosh = series(square, 2, 12, 30);
            sinhOverGamma = series(square, 6, 20, 42).multiply(h);
        } else {
            exponent = square.sqrt();
            Complex reflected = exponent.getReal() > OPAQUE
                    ? Complex.ZERO
                    : exponent.multiply(-2).exp();
            cosh = reflected.add(1).multiply(0.5);
            sinhOverGamma = reflected.subtract(1).multiply(-h / 2).divide(exponent);
        }
        Complex gammaSinh = gamma2.multiply(sinhOverGamma);
        return new LossyWave(
                cosh.multiply(teU).add(sinhOverGamma.multiply(teV)),
                cosh.multiply(teV).add(gammaSinh.multiply(teU)),
                cosh.multiply(tmU).add(sinhOverGamma.multiply(permittivity).multiply(tmV)),
                cosh.multiply(tmV).add(gammaSinh.multiply(tmU).divide(permittivity)),
                growth.add(exponent));
    }

    /** 1 + x/a (1 + x/b (1 + x/c)). */
    private static Complex series(Complex x, double a, double b, double c) {
        return x.divide(c)
                .add(1)
                .multiply(x)
                .divide(b)
                .add(1)
                .multiply(x)
                .divide(a)
                .add(1);
    }
}
