package org.wavewright.solver.finline.internal.fullwave;

import org.apache.commons.math3.complex.Complex;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.core.NoSolutionException;
import org.wavewright.model.quantity.Notation;
import org.wavewright.solver.finline.internal.layers.Wavenumbers;

/**
 * One mode at one frequency, with loss. Its field varies as exp(−j(β − jα)z).
 *
 * @param lossless the same mode without loss
 * @param square (β − jα)², in 1/m²
 * @param seriesReactance that of {@link ModePoint}, continued to the lossy mode, in Ω/m
 */
public record LossyPoint(ModePoint lossless, Complex square, Complex seriesReactance) {
    /**
     * Adds the substrate's loss. No order of it is neglected, so the result holds at and below cutoff too.
     *
     * @throws NoSolutionException if the mode meets another on the way
     */
    public static LossyPoint of(GuideMode mode, ModePoint lossless, double lossTangent, SubMonitor progress) {
        if (lossTangent == 0) {
            return new LossyPoint(lossless, new Complex(lossless.beta2()), new Complex(lossless.seriesReactance()));
        }
        if (lossless.frequency() < mode.lowestSolved()) {
            // The substrate's part of the square goes as k0², and the reactance is that of an inductance.
            LossyPoint solved = of(mode, mode.at(mode.lowestSolved()), lossTangent, progress);
            double ratio = lossless.frequency() / mode.lowestSolved();
            Complex byLoss = solved.square.subtract(lossless.beta2()).multiply(ratio * ratio);
            return new LossyPoint(lossless, byLoss.add(lossless.beta2()), solved.seriesReactance.multiply(ratio));
        }
        double k2 = Wavenumbers.squaredAt(lossless.frequency());
        Complex square = new LossPath(mode, k2, lossless.beta2(), progress)
                .rootAt(lossTangent)
                .orElseThrow(() -> new NoSolutionException("at " + Notation.format(lossless.frequency(), "Hz", 5)
                        + ", mode " + mode.rank() + " of the family "
                        + mode.family().name()
                        + " cannot be told from its neighbours as the loss tangent grows to " + lossTangent
                        + "; lower the frequency, the loss or the number of modes"));
        return new LossyPoint(
                lossless,
                square,
                lossless.seriesReactance() == 0
                        ? Complex.ZERO
                        : mode.family().seriesReactance(k2, square, lossTangent));
    }

    /** The same mode with the change of {@link #square} that the walls make. */
    public LossyPoint plus(Complex change) {
        return new LossyPoint(lossless, square.add(change), seriesReactance);
    }

    /** β, in rad/m. */
    public double phaseConstant() {
        return square.sqrt().getReal();
    }

    /** α, in Np/m. Below cutoff most of it is reflection, not loss. */
    public double attenuation() {
        return Math.abs(square.sqrt().getImaginary());
    }

    /** (β/k0)² above the cutoff of the lossless mode, and −(α/k0)² below it. */
    public double effectivePermittivity() {
        double signed = lossless.propagates() ? Math.pow(phaseConstant(), 2) : -Math.pow(attenuation(), 2);
        return signed / Wavenumbers.squaredAt(lossless.frequency());
    }

    /** V²/2P in ohms, above cutoff. See {@link #quadrature} for a lossy substrate. */
    public double impedance() {
        return seriesReactance.getReal() / phaseConstant();
    }

    /**
     * The part of the series reactance that loss turns out of phase. It is zero unless loss changes the field's shape,
     * and the impedance then differs from V²/2P by about its square.
     */
    public double quadrature() {
        double size = seriesReactance.abs();
        return size == 0 ? 0 : Math.abs(seriesReactance.getImaginary()) / size;
    }

    /** How far, relatively, {@link #impedance} may be from V²/2P for that reason. */
    public double shapeError() {
        return lossless.propagates() ? Math.min(1, 4 * Math.pow(quadrature(), 2)) : 0;
    }
}
