package org.wavewright.solver.section.internal.modes;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.linear.ComplexMatrix;
import org.wavewright.numerics.sparse.ComplexVector;
import org.wavewright.solver.section.internal.element.Vectors;

/**
 * The field of a mode, or a sum of modes: Et = e = u − ∇φ, Ez = γφ, Ht = γ ẑ × u / jωμ0 and Hz = −curl u / jωμ0.
 *
 * @param value the eigenvalue −γ²/k0², which is the effective permittivity if there is no loss
 */
public record Wave(Complex value, ComplexVector e, ComplexVector u) {
    public ComplexVector phi() {
        return u.times(Complex.ONE).add(new Complex(-1), e);
    }

    /** Returns the sum of some waves, each times its entry in a column, with their mean eigenvalue. */
    public static Wave combined(List<Wave> waves, ComplexMatrix weights, int column) {
        return new Wave(
                waves.stream()
                        .map(Wave::value)
                        .reduce(Complex.ZERO, Complex::add)
                        .divide(waves.size()),
                Vectors.combined(waves.stream().map(Wave::e).toList(), weights, column),
                Vectors.combined(waves.stream().map(Wave::u).toList(), weights, column));
    }

    public Wave times(Complex factor) {
        return new Wave(value, e.times(factor), u.times(factor));
    }
}
