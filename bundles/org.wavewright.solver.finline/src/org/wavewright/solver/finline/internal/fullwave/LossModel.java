package org.wavewright.solver.finline.internal.fullwave;

import org.wavewright.numerics.Require;

/**
 * What makes a fin line lossy.
 *
 * @param lossTangent of the substrate
 * @param resistivity of housing and fins, in Ω·m; 0 for perfect metal
 * @param metalThickness of the fins, in metres
 */
public record LossModel(double lossTangent, double resistivity, double metalThickness) {
    public LossModel {
        Require.atLeast("loss tangent", lossTangent, 0);
        Require.atLeast("resistivity (Ω·m)", resistivity, 0);
        Require.positive("metal thickness (m)", metalThickness);
    }
}
