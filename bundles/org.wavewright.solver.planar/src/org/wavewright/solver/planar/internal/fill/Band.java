package org.wavewright.solver.planar.internal.fill;

import org.wavewright.solver.planar.internal.medium.LayeredMedium;

/**
 * A medium over the frequencies that one mesh serves.
 *
 * @param lowest in hertz
 * @param highest in hertz
 * @param densest the largest wavenumber of any layer at the highest, in rad/m
 */
public record Band(LayeredMedium medium, double lowest, double highest, double densest) {
    public Band(LayeredMedium medium, double lowest, double highest) {
        this(medium, lowest, highest, medium.at(highest).largestWavenumber());
    }
}
