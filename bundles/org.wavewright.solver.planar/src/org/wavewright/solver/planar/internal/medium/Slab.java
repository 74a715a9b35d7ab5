package org.wavewright.solver.planar.internal.medium;

import org.wavewright.numerics.Phasor;

/**
 * A layer, or the part of one between two levels, at one frequency.
 *
 * @param thickness in metres
 * @param inPlane the relative permittivity along x and z
 * @param normal that along y
 */
record Slab(double thickness, Phasor inPlane, Phasor normal) {
    double densest() {
        return Math.max(inPlane.abs(), normal.abs());
    }
}
