package org.wavewright.solver.planar.internal.fill;

import org.wavewright.solver.planar.internal.medium.LayeredMedium;

/**
 * Arranges the kernels of a medium by pairs of a mesh's strata, as they enter jωZ. Each pair has four numbers: the real and
 * imaginary part of the kernel between scalar parts, and then of that between currents.
 */
public record StrataPairs(LayeredMedium medium) {
    static final int PARTS = 4;

    int strata() {
        return medium.levelCount() + medium.viaCount();
    }

    int count() {
        return strata() * (strata() + 1) / 2;
    }

    static int index(int one, int other) {
        int higher = Math.max(one, other);
        return higher * (higher + 1) / 2 + Math.min(one, other);
    }

    /** Whether two strata are both levels. Else their scalar kernel has the factor −ω², as the currents' always has. */
    boolean areLevels(int one, int other) {
        return Math.max(one, other) < medium.levelCount();
    }

    /** The index in the medium of the kernel between the scalar parts. */
    public int scalar(int one, int other) {
        int levels = medium.levelCount();
        int low = Math.min(one, other);
        int high = Math.max(one, other);
        return high < levels
                ? medium.scalar(low, high)
                : low < levels ? medium.mixed(low, high - levels) : medium.vertical(low - levels, high - levels);
    }

    /** @param kernels as the medium lays them out */
    void arrange(double[] kernels, double frequency, double[] out) {
        double factor = -Math.pow(2 * Math.PI * frequency, 2);
        for (int a = 0; a < strata(); a++) {
            for (int b = 0; b <= a; b++) {
                for (int part = 0; part < 2; part++) {
                    boolean levels = areLevels(a, b);
                    out[PARTS * index(a, b) + part] = kernels[2 * scalar(a, b) + part] * (levels ? 1 : factor);
                    out[PARTS * index(a, b) + 2 + part] = levels ? kernels[2 * medium.vector(a, b) + part] * factor : 0;
                }
            }
        }
    }
}
