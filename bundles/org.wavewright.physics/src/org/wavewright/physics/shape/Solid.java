package org.wavewright.physics.shape;

/** A piece of space. */
public sealed interface Solid permits Prism, Brick {
    /** How far it reaches along an axis. */
    Span along(Direction axis);

    /** Whether a point lies in it or on its surface. */
    boolean contains(double x, double y, double z);
}
