package org.wavewright.solver.finline.internal.layers;

/**
 * The part of a {@link TransverseLine} that stands for one uniform layer parallel to the fins.
 *
 * @param thickness in metres
 * @param permittivity relative
 * @param isSubstrate whether the substrate's loss tangent applies to it
 */
public record TransverseSegment(double thickness, double permittivity, boolean isSubstrate) {
    /** A layer of air. */
    public static TransverseSegment air(double thickness) {
        return new TransverseSegment(thickness, 1, false);
    }

    /** A layer of the substrate. */
    public static TransverseSegment substrate(double thickness, double permittivity) {
        return new TransverseSegment(thickness, permittivity, true);
    }
}
