package org.wavewright.solver.finline.internal.fullwave;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.runtime.SubMonitor;
import org.wavewright.physics.guide.FinLineSection;
import org.wavewright.solver.finline.internal.spectral.Families;
import org.wavewright.solver.finline.internal.spectral.ModeFamily;

/**
 * The lowest modes of a guide for one size of basis.
 *
 * @param families all of the guide, that of the slot mode first
 * @param modes the dominant slot mode, then the others by rising cutoff
 * @param propagating how many modes of the guide propagate at the highest frequency, listed or not
 * @param largestK2 the largest k0² at which the modes may be used, in 1/m²
 * @param basisSize the number of functions for Ez
 */
record ModeSpectrum(
        List<ModeFamily> families, List<GuideMode> modes, int propagating, double largestK2, int basisSize) {
    private static final double GROWTH = 1.5;

    /** Finds as many modes as wanted, for use up to k0² = {@code highestK2}. */
    static ModeSpectrum of(
            FinLineSection section,
            double highestK2,
            double lossTangent,
            int wanted,
            int basisSize,
            SubMonitor progress) {
        // Fins only lower the dominant cutoff, unless ridges fill nearly the whole width.
        double top = Math.max(highestK2, Math.pow(3.1 * Math.PI / section.width(), 2));
        // The spectral sums must be ready for the modulus of the permittivity.
        double modulus = Math.hypot(1, lossTangent);
        List<ModeFamily> families = Families.of(section, modulus * top, basisSize, progress);
        while (count(families, top) < wanted || families.get(0).inertia(top, 0).count() == 0) {
            top *= GROWTH;
            families = Families.of(section, modulus * top, basisSize, progress);
        }
        double reach = top;
        while (count(families, reach / GROWTH) >= wanted) {
            reach /= GROWTH;
        }
        List<GuideMode> modes = new ArrayList<>();
        for (ModeFamily family : families) {
            int count = family.inertia(reach, 0).count();
            for (int rank = family == families.get(0) ? 2 : 1; rank <= count; rank++) {
                progress.checkCanceled();
                modes.add(GuideMode.of(family, rank, reach, section.densest()));
            }
        }
        // Rounded, so that degenerate modes come in the order of their families.
        modes.sort(Comparator.comparingDouble(mode -> Math.rint(1e9 * Math.log(mode.cutoffK2()))));
        modes.add(0, GuideMode.of(families.get(0), 1, top, section.densest()));
        return new ModeSpectrum(
                families, List.copyOf(modes.subList(0, wanted)), count(families, highestK2), top, basisSize);
    }

    /** The mode here that a mode of another basis corresponds to. Close modes may be listed in either order. */
    GuideMode counterpart(GuideMode other) {
        String name = other.family().name();
        return modes.stream()
                .filter(mode ->
                        mode.rank() == other.rank() && mode.family().name().equals(name))
                .findFirst()
                .or(() -> families.stream()
                        .filter(family -> family.name().equals(name))
                        .map(family -> GuideMode.of(family, other.rank(), GROWTH * other.cutoffK2(), other.densest()))
                        .findFirst())
                .orElseThrow();
    }

    private static int count(List<ModeFamily> families, double k2) {
        return families.stream()
                .mapToInt(family -> family.inertia(k2, 0).count())
                .sum();
    }
}
