package org.wavewright.solver.finline.internal.fullwave;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.wavewright.core.NoSolutionException;
import org.wavewright.solver.finline.internal.layers.Inertia;
import org.wavewright.solver.finline.internal.layers.RankedRoot;
import org.wavewright.solver.finline.internal.layers.Wavenumbers;
import org.wavewright.solver.finline.internal.spectral.ModeFamily;
import org.wavewright.solver.finline.internal.spectral.SlotField;

/**
 * One mode of the guide, known at every frequency by its family and its rank there.
 *
 * @param rank from 1
 * @param cutoffK2 k0² at cutoff, in 1/m²
 * @param densest the highest relative permittivity in the guide
 */
public record GuideMode(ModeFamily family, int rank, double cutoffK2, double densest) {
    /** Keeps the ends of a bracket clear of a mode that lies on them, as in a uniformly filled guide. */
    private static final double MARGIN = 1e-7;

    private static final int MOST_WIDENINGS = 30;
    /** Below this share of the cutoff the field is magnetostatic to about its square. */
    private static final double STATIC_BELOW = 3e-4;

    /** Finds the mode of a rank, which must cut off below {@code largestK2}. */
    static GuideMode of(ModeFamily family, int rank, double largestK2, double densest) {
        double cutoff = RankedRoot.between(k2 -> family.inertia(k2, 0), rank, 1e-9 * largestK2, largestK2);
        return new GuideMode(family, rank, cutoff, densest);
    }

    /** In hertz. */
    public double cutoff() {
        return Wavenumbers.frequencyOf(cutoffK2);
    }

    /** Whether the mode has only Ez at cutoff, and not only Hz. */
    public boolean isTransverseMagneticAtCutoff() {
        return family.axialInertia(cutoffK2 * (1 + MARGIN)).count()
                        - family.axialInertia(cutoffK2 * (1 - MARGIN)).count()
                > rank - 1 - family.inertia(cutoffK2 * (1 - MARGIN), 0).count();
    }

    /**
     * Returns β² in 1/m² at k0². Below cutoff it is negative, and is found for the dominant mode only: higher modes may
     * there turn complex.
     */
    public double beta2(double k2) {
        DoubleFunction<Inertia> at = beta2 -> family.inertia(k2, beta2);
        // The slope of β² against k0² is a mean of the permittivities, so nearly always between 1 and the densest.
        double inAir = k2 - cutoffK2;
        double margin = MARGIN * Math.max(k2, -inAir);
        double low = inAir - margin;
        double high = Math.max(inAir, densest * inAir) + margin;
        if (inAir < 0) {
            for (int i = 0; at.apply(low).count() < rank; i++) {
                if (i == MOST_WIDENINGS) {
                    throw new NoSolutionException("the decay of the mode below its cutoff was not found at "
                            + Wavenumbers.frequencyOf(k2) + " Hz");
                }
                high = low;
                low *= 1.25;
            }
        } else if (low < 0 || at.apply(low).count() < rank) {
            low = 0;
            if (at.apply(0).count() < rank) {
                // At cutoff, to rounding.
                return 0;
            }
        }
        return RankedRoot.between(at, rank, low, at.apply(high).count() < rank ? high : densest * k2 * (1 + MARGIN));
    }

    /**
     * The lowest frequency, in hertz, at which the mode is solved. Towards zero frequency the electric part of the
     * matrix is lost in rounding, so lower points are scaled from this one.
     */
    double lowestSolved() {
        return STATIC_BELOW * cutoff();
    }

    /** The mode without loss at a frequency in hertz. */
    public ModePoint at(double frequency) {
        if (frequency < lowestSolved()) {
            ModePoint solved = at(lowestSolved());
            return new ModePoint(frequency, solved.beta2(), solved.seriesReactance() * frequency / lowestSolved());
        }
        double k2 = Wavenumbers.squaredAt(frequency);
        double beta2 = beta2(k2);
        return new ModePoint(
                frequency,
                beta2,
                slotField(k2, beta2).map(SlotField::seriesReactance).orElse(0.0));
    }

    /** The field in the slot at k0², where β² has been found; empty if the mode has none there. */
    Optional<SlotField> slotField(double k2, double beta2) {
        return family.slotField(rank, k2, beta2);
    }
}
