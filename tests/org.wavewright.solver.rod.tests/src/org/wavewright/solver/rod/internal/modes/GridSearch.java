package org.wavewright.solver.rod.internal.modes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.numerics.roots.ComplexBox;
import org.wavewright.numerics.roots.ComplexSecant;
import org.wavewright.solver.rod.internal.dispersion.DispersionFunction;
import org.wavewright.solver.rod.internal.dispersion.RodSection;

/**
 * A baseline of our own, not another program: the minima of our dispersion function on a coarse grid of phase and
 * attenuation constants, each finished by our secant iteration. It is told the range of α, and cannot know whether it
 * missed a mode.
 */
final class GridSearch {
    private static final double MOST_ATTENUATION = 15;
    private static final int ATTENUATIONS = 3;

    private GridSearch() {}

    /** Returns n of each mode found with so many phase constants, evenly spaced in w. */
    static List<Complex> indices(RodSection section, int azimuthalIndex, int phaseConstants) {
        DispersionFunction function = new DispersionFunction(section, azimuthalIndex);
        Complex[] best = new Complex[phaseConstants];
        double[] size = new double[phaseConstants];
        Arrays.fill(size, Double.POSITIVE_INFINITY);
        for (int i = 0; i < phaseConstants; i++) {
            double real = Math.hypot(1, section.largestIndex() * (i + 0.5) / phaseConstants);
            for (int j = 0; j < ATTENUATIONS; j++) {
                Complex index = new Complex(real, -MOST_ATTENUATION * j / ATTENUATIONS / section.wavenumber());
                Complex logDecay = index.multiply(index).subtract(1).log().divide(2);
                double here = function.log(logDecay).getReal();
                if (here < size[i]) {
                    size[i] = here;
                    best[i] = logDecay;
                }
            }
        }
        ComplexBox guided = SearchLimits.DEFAULT.box(section);
        List<Complex> found = new ArrayList<>();
        for (int i = 0; i < phaseConstants; i++) {
            if ((i == 0 || size[i] < size[i - 1]) && (i + 1 == phaseConstants || size[i] < size[i + 1])) {
                ComplexSecant.polish(function, best[i], 1e-3, guided)
                        .ifPresent(zero -> found.add(
                                zero.location().multiply(2).exp().add(1).sqrt()));
            }
        }
        return found;
    }
}
