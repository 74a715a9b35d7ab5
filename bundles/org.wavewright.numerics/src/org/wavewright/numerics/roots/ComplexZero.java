package org.wavewright.numerics.roots;

import org.apache.commons.math3.complex.Complex;

/**
 * A zero of an analytic function.
 *
 * @param location the best estimate
 * @param uncertainty the last correction made to it or the rounding noise there, or the size of the box that holds a multiple zero
 */
public record ComplexZero(Complex location, double uncertainty) {}
