package org.wavewright.numerics.sparse;

import org.apache.commons.math3.complex.Complex;

/** A long complex vector that can be changed. Its parts are kept apart, so that loops over them are vectorised. */
public record ComplexVector(double[] re, double[] im) {
    /** Makes a vector of zeros. */
    public ComplexVector(int length) {
        this(new double[length], new double[length]);
    }

    public int length() {
        return re.length;
    }

    public Complex get(int index) {
        return new Complex(re[index], im[index]);
    }

    /** Returns this times a number. */
    public ComplexVector times(Complex factor) {
        return new ComplexVector(re.length).add(factor, this);
    }

    /** Adds a multiple of another vector to this one, and returns this one. */
    public ComplexVector add(Complex factor, ComplexVector other) {
        double a = factor.getReal();
        double b = factor.getImaginary();
        double[] otherRe = other.re;
        double[] otherIm = other.im;
        for (int i = 0; i < re.length; i++) {
            re[i] += a * otherRe[i] - b * otherIm[i];
            im[i] += a * otherIm[i] + b * otherRe[i];
        }
        return this;
    }

    /** Returns the sum of the products, with no conjugate. */
    public Complex dot(ComplexVector other) {
        return product(1, other);
    }

    /** Returns the sum of the products of this vector's conjugate with another. */
    public Complex conjugateDot(ComplexVector other) {
        return product(-1, other);
    }

    private Complex product(double sign, ComplexVector other) {
        double realReal = 0;
        double realImaginary = 0;
        double imaginaryReal = 0;
        double imaginaryImaginary = 0;
        for (int i = 0; i < re.length; i++) {
            realReal += re[i] * other.re[i];
            realImaginary += re[i] * other.im[i];
            imaginaryReal += im[i] * other.re[i];
            imaginaryImaginary += im[i] * other.im[i];
        }
        return new Complex(realReal - sign * imaginaryImaginary, realImaginary + sign * imaginaryReal);
    }
}
