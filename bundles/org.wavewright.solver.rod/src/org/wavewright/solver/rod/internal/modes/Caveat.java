package org.wavewright.solver.rod.internal.modes;

/** A reason why the modes found at one point may not be all that the rod guides. */
public enum Caveat {
    /** A tensor is infinite or cannot be inverted, so nothing was searched. */
    SINGULAR_MATERIAL,
    /** The search could not count the modes, or could not separate all that it counted. */
    UNRESOLVED,
    /** A guided mode lies below the lower limit. */
    BELOW_LIMIT,
    /** The upper limit was set below the largest index of the materials. */
    LIMIT_TOO_LOW,
    /** A layer absorbs far more along one axis, so strongly damped modes may lie above the upper limit. */
    DAMPED_MODES,
    /** A layer is hyperbolic, so the modes go on past any upper limit. */
    ENDLESS_MODES,
    /** A layer has a negative permittivity or permeability, so surface waves may lie above the upper limit. */
    SURFACE_WAVES
}
