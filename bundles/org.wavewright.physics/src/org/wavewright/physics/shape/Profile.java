package org.wavewright.physics.shape;

import org.locationtech.jts.geom.Geometry;

/** A plane figure in the coordinates u and v. Its curved edges stay exact until a mesher asks for chords. */
public sealed interface Profile permits Rectangle, Disc, Outline, Contour, Combination {
    /** How far it reaches along u. */
    Span u();

    /** How far it reaches along v. */
    Span v();

    /** Whether it has a curved edge, so that its chords depend on the deviation that is asked for. */
    default boolean isCurved() {
        return false;
    }

    /** In square metres. */
    double area();

    /** Whether a point lies in it or on its edge. */
    boolean contains(double u, double v);

    /**
     * The figure for JTS, which is a line if it has no area.
     *
     * @param deviation the most by which a chord may miss a curved edge, in metres
     */
    Geometry toGeometry(double deviation);
}
