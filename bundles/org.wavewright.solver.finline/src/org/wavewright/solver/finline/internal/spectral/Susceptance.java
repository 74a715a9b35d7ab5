package org.wavewright.solver.finline.internal.spectral;

import org.wavewright.solver.finline.internal.layers.TransverseLine;
import org.wavewright.solver.finline.internal.layers.Wave;

/**
 * What a stack of layers presents to one harmonic of the slot field, times ωμ0. The field is Ey = ey cos(αy − shift)
 * and Ez = −j ez sin(αy − shift).
 *
 * @param yy in 1/m
 * @param yzOverBeta the mutual term over β, which leaves it real below cutoff; dimensionless
 * @param zz in 1/m
 */
record Susceptance(double yy, double yzOverBeta, double zz) {
    /** Rotates the two polarisations of the layers onto the axes y and z. */
    static Susceptance of(TransverseLine line, double alpha, double k2, double beta2) {
        double alpha2 = alpha * alpha;
        double kt2 = alpha2 + beta2;
        Wave wave = line.atFins(k2, kt2);
        double te = wave.teSusceptance();
        if (alpha == 0) {
            return new Susceptance(te, 0, 0);
        }
        double tm = wave.tmSusceptance(k2);
        return new Susceptance(
                (tm * alpha2 + te * beta2) / kt2, (tm - te) * alpha / kt2, (tm * beta2 + te * alpha2) / kt2);
    }
}
