package org.wavewright.solver.planar.internal.integral;

import org.wavewright.solver.planar.internal.mesh.Element;

/**
 * A copy of the sources at signX x + shiftX and signZ z + shiftZ, whose currents are mirrored as vectors.
 *
 * @param factor −1 for each reflection in a metal wall
 * @param cell by how many periodic cells it is shifted
 */
public record Image(int signX, double shiftX, int signZ, double shiftZ, double factor, int cell) {
    public static final Image SELF = new Image(1, 0, 1, 0, 1);

    public Image(int signX, double shiftX, int signZ, double shiftZ, double factor) {
        this(signX, shiftX, signZ, shiftZ, factor, 0);
    }

    Element of(Element element) {
        return new Element(
                element.shape().moved(signX, shiftX, signZ, shiftZ),
                element.u(),
                element.v(),
                element.stratum(),
                element.metal(),
                element.thickness());
    }
}
