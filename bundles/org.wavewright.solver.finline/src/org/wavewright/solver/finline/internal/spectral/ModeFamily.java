package org.wavewright.solver.finline.internal.spectral;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.wavewright.solver.finline.internal.layers.Inertia;

/**
 * Modes of one symmetry. Their dispersion curves do not cross one another, so a mode is known at every frequency by its
 * family and its rank in it. {@code k2} is k0² and {@code beta2} is β², both in 1/m².
 */
public interface ModeFamily {
    /** The symmetry, in words. */
    String name();

    /** Counts the modes whose frequency at this β lies below k0. */
    Inertia inertia(double k2, double beta2);

    /** Counts the modes that have only Ez at cutoff, the TM ones, and cut off below k0. */
    Inertia axialInertia(double k2);

    /** The slot field of the mode of this rank, which lies at (k0, β); empty if it has none. */
    Optional<SlotField> slotField(int rank, double k2, double beta2);

    /** The logarithm of a function of β², without poles, whose zeros are the modes with a lossy substrate. */
    Complex logDispersion(double k2, Complex beta2, double lossTangent);

    /** The analytic continuation of {@link SlotField#seriesReactance} to one of those zeros, in Ω/m. */
    Complex seriesReactance(double k2, Complex beta2, double lossTangent);
}
