package org.wavewright.solver.section.internal.element;

import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.sparse.ComplexVector;

/** A symmetric bilinear form: for each cell, a complex factor for each kind of its {@link CellIntegrals}. */
public final class Form {
    static final int BOTH = 0;
    static final int YY = 1;
    static final int XY = 2;
    static final int CURLS = 3;
    static final int SCALARS = 4;
    static final int KINDS = 5;

    /** By cell and kind. */
    final ComplexVector factors;

    Form(int cells) {
        this(new ComplexVector(KINDS * cells));
    }

    private Form(ComplexVector factors) {
        this.factors = factors;
    }

    public Form times(Complex factor) {
        return new Form(factors.times(factor));
    }

    /** Returns this plus a multiple of another. */
    public Form plus(double factor, Form other) {
        return new Form(factors.times(Complex.ONE).add(new Complex(factor), other.factors));
    }

    void set(int cell, int kind, Complex factor) {
        factors.re()[KINDS * cell + kind] = factor.getReal();
        factors.im()[KINDS * cell + kind] = factor.getImaginary();
    }

    double re(int cell, int kind) {
        return factors.re()[KINDS * cell + kind];
    }

    double im(int cell, int kind) {
        return factors.im()[KINDS * cell + kind];
    }

    boolean has(int cell, int kind) {
        return re(cell, kind) != 0 || im(cell, kind) != 0;
    }
}
