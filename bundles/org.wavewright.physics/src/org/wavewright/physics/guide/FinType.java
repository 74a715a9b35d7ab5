package org.wavewright.physics.guide;

/** Where the metal and the dielectric lie in a housing of width a, for a thickness s. */
public enum FinType {
    /** Fins at x = a/2, on a substrate that fills a/2 − s &lt; x &lt; a/2. */
    UNILATERAL,
    /** Fins at x = a/2, in the middle of a centred substrate. They are grounded at RF. */
    INSULATED,
    /** Fins on both faces of a centred substrate. */
    BILATERAL,
    /** Two centred metal ridges of width s, in air. */
    DOUBLE_RIDGED
}
