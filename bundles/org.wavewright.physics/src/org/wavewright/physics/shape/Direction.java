package org.wavewright.physics.shape;

/** An axis. A profile across it has the two other coordinates, in alphabetical order. */
public enum Direction {
    X,
    Y,
    Z;

    /** The axis of a profile's first coordinate, u. */
    public Direction first() {
        return this == X ? Y : X;
    }

    /** The axis of a profile's second coordinate, v. */
    public Direction second() {
        return this == Z ? Y : Z;
    }
}
