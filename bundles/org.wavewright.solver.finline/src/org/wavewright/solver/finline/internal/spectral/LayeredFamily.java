package org.wavewright.solver.finline.internal.spectral;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.solver.finline.internal.layers.Inertia;
import org.wavewright.solver.finline.internal.layers.LossyWave;
import org.wavewright.solver.finline.internal.layers.Polarisation;
import org.wavewright.solver.finline.internal.layers.TransverseLine;

/**
 * Modes of a slab-loaded guide that no fin disturbs, for one polarisation and one number of half-waves in y. Exact.
 *
 * @param line the layers from one electric wall to the other
 * @param alpha the wavenumber in y, in 1/m
 */
record LayeredFamily(String name, TransverseLine line, Polarisation polarisation, double alpha) implements ModeFamily {
    @Override
    public Inertia inertia(double k2, double beta2) {
        return new Inertia(line.resonances(polarisation, k2, alpha * alpha + beta2));
    }

    @Override
    public Inertia axialInertia(double k2) {
        return polarisation == Polarisation.LSE && alpha > 0 ? inertia(k2, 0) : new Inertia(0);
    }

    @Override
    public Optional<SlotField> slotField(int rank, double k2, double beta2) {
        return Optional.empty();
    }

    @Override
    public Complex logDispersion(double k2, Complex beta2, double lossTangent) {
        return LossyWave.atFins(line, lossTangent, k2, beta2.add(alpha * alpha)).logResonance(polarisation);
    }

    @Override
    public Complex seriesReactance(double k2, Complex beta2, double lossTangent) {
        return Complex.ZERO;
    }
}
