package org.wavewright.physics.stack;

/** What ends a structure on one side. */
public enum Boundary {
    /** A wall of metal. */
    ELECTRIC,
    /** A plane on which the tangential magnetic field vanishes. */
    MAGNETIC,
    /** Nothing: what touches this side goes on for ever, and above a stack there is vacuum. */
    OPEN,
    /** The next cell of a periodic structure. The opposite side is periodic too. */
    PERIODIC
}
