package org.wavewright.solver.crosssection.internal.layered;

/** A complex number for inner loops, where Commons Math's checks for NaN and infinity would take most of the time. */
record Phasor(double re, double im) {
    static final Phasor ZERO = new Phasor(0, 0);
    static final Phasor ONE = new Phasor(1, 0);

    Phasor plus(Phasor other) {
        return new Phasor(re + other.re, im + other.im);
    }

    Phasor plus(double real) {
        return new Phasor(re + real, im);
    }

    Phasor minus(Phasor other) {
        return new Phasor(re - other.re, im - other.im);
    }

    Phasor times(Phasor other) {
        return new Phasor(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    Phasor times(double real) {
        return new Phasor(re * real, im * real);
    }

    Phasor reciprocal() {
        double scale = 1 / (re * re + im * im);
        return new Phasor(re * scale, -im * scale);
    }
}
