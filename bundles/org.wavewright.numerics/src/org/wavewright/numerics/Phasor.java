package org.wavewright.numerics;

import org.apache.commons.math3.complex.Complex;

/** A complex number for inner loops, without the checks and the tables that make Commons Math's slow to run and to load. */
public record Phasor(double re, double im) {
    public static final Phasor ZERO = new Phasor(0, 0);
    public static final Phasor ONE = new Phasor(1, 0);

    public static Phasor of(Complex value) {
        return new Phasor(value.getReal(), value.getImaginary());
    }

    public Phasor plus(Phasor other) {
        return new Phasor(re + other.re, im + other.im);
    }

    public Phasor plus(double real) {
        return new Phasor(re + real, im);
    }

    public Phasor minus(Phasor other) {
        return new Phasor(re - other.re, im - other.im);
    }

    public Phasor times(Phasor other) {
        return new Phasor(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    public Phasor times(double factor) {
        return new Phasor(re * factor, im * factor);
    }

    /** This times j and a real factor. */
    public Phasor timesJ(double factor) {
        return new Phasor(-im * factor, re * factor);
    }

    public Phasor over(Phasor other) {
        return times(other.inverse());
    }

    public Phasor inverse() {
        double square = re * re + im * im;
        return new Phasor(re / square, -im / square);
    }

    public double abs() {
        return Math.sqrt(re * re + im * im);
    }

    /** The root in the right half plane, and on the positive imaginary axis for a negative number. */
    public Phasor sqrt() {
        double larger = Math.sqrt((abs() + Math.abs(re)) / 2);
        double smaller = larger == 0 ? 0 : Math.abs(im) / (2 * larger);
        double sign = im < 0 ? -1 : 1;
        return re >= 0 ? new Phasor(larger, sign * smaller) : new Phasor(smaller, sign * larger);
    }

    public Phasor exp() {
        double size = Math.exp(re);
        return im == 0 ? new Phasor(size, 0) : new Phasor(size * Math.cos(im), size * Math.sin(im));
    }
}
