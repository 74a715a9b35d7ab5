package org.wavewright.physics.shape;

/** All that a field solver or a mask maker needs to know of a structure, in the fewest dimensions that describe it. */
public sealed interface Shapes permits SectionShapes, PlanarShapes, SolidShapes {
    /** The same structure in three dimensions. */
    SolidShapes toSolids();
}
