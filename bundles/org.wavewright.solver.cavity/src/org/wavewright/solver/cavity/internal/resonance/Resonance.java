package org.wavewright.solver.cavity.internal.resonance;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A mode of a cavity.
 *
 * @param frequency extrapolated to cells of no size, in hertz
 * @param error the estimate of the relative error in the frequency
 * @param qualityFactor from dielectric loss; absent if the mode has none that can be measured
 * @param qualityError the estimate of the relative error in that
 * @param symmetry the wall that the mode has on each mirror plane
 * @param onMeshes the frequency on each mesh, coarsest first, in hertz
 */
public record Resonance(
        double frequency,
        double error,
        OptionalDouble qualityFactor,
        double qualityError,
        String symmetry,
        List<Double> onMeshes,
        ModeField field) {}
