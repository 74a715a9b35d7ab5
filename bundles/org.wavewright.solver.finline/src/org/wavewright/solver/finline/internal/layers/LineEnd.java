package org.wavewright.solver.finline.internal.layers;

/** What closes a {@link TransverseLine} on the side away from the fins. */
public enum LineEnd {
    /** A side wall of the housing. */
    METAL,
    /** A plane of symmetry with no tangential E. */
    ELECTRIC,
    /** A plane of symmetry with no tangential H. */
    MAGNETIC
}
