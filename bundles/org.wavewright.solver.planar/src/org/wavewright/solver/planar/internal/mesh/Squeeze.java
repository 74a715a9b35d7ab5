package org.wavewright.solver.planar.internal.mesh;

/**
 * A map s(u) of 0..1 onto itself that is quadratic at an end where metal has an edge. A polynomial density in u is then
 * one in s that rises as 1/√s, as charge and current do at a knife edge (J. Meixner, IEEE Trans. AP-20, 1972).
 */
public enum Squeeze {
    NONE,
    LOW,
    HIGH,
    BOTH;

    public static Squeeze of(boolean low, boolean high) {
        return values()[(low ? 1 : 0) + (high ? 2 : 0)];
    }

    public boolean atLow() {
        return this == LOW || this == BOTH;
    }

    public boolean atHigh() {
        return this == HIGH || this == BOTH;
    }

    /** How many ends are squeezed, which is also the degree of ds/du. */
    public int ends() {
        return (atLow() ? 1 : 0) + (atHigh() ? 1 : 0);
    }

    public double position(double u) {
        return switch (this) {
            case NONE -> u;
            case LOW -> u * u;
            case HIGH -> u * (2 - u);
            case BOTH -> u * u * (3 - 2 * u);
        };
    }

    public double slope(double u) {
        return switch (this) {
            case NONE -> 1;
            case LOW -> 2 * u;
            case HIGH -> 2 - 2 * u;
            case BOTH -> 6 * u * (1 - u);
        };
    }

    /** The u of an s from 0 to 1. */
    public double inverse(double s) {
        return switch (this) {
            case NONE -> s;
            case LOW -> Math.sqrt(s);
            case HIGH -> 1 - Math.sqrt(1 - s);
            case BOTH -> 0.5 - Math.sin(Math.asin(1 - 2 * s) / 3);
        };
    }
}
