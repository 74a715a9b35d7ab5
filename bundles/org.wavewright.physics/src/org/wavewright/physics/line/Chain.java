package org.wavewright.physics.line;

import org.apache.commons.math3.complex.Complex;

/** The chain matrix [a b; c d] of a line: it gives voltage and current at the near end from the far end's. */
public record Chain(Complex a, Complex b, Complex c, Complex d) {}
