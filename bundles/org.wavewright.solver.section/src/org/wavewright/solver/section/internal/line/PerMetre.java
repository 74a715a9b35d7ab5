package org.wavewright.solver.section.internal.line;

import org.wavewright.numerics.linear.ComplexMatrix;

/**
 * The real matrices of the telegrapher's equations at one frequency, in SI.
 *
 * @param frequency in hertz, which may be zero
 */
public record PerMetre(double frequency, ComplexMatrix r, ComplexMatrix l, ComplexMatrix g, ComplexMatrix c) {
    /** R + jωL */
    public ComplexMatrix series() {
        return r.plus(l.times(0, 2 * Math.PI * frequency));
    }

    /** G + jωC */
    public ComplexMatrix shunt() {
        return g.plus(c.times(0, 2 * Math.PI * frequency));
    }
}
